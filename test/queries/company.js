export const tables = `
  emp (id, name, dept, pay, boss) AS (VALUES
    (1, 'Ann', 10, CAST(300 AS DECIMAL(7,2)), NULL),
    (2, 'Bob', 10, 200.00, 1),
    (3, 'Cy', 20, 200.00, 1),
    (4, 'Di', 20, 100.50, 3),
    (5, 'Ed', NULL, NULL, 3)),
  dept (dept, title) AS (VALUES (10, 'Sales'), (20, 'Labs'), (30, 'Legal'))`;
