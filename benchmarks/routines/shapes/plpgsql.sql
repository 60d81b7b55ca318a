CREATE FUNCTION reverseEvens(numbers int[], OUT result int[]) LANGUAGE plpgsql AS $$
DECLARE kept int := 0;
BEGIN
  FOR i IN REVERSE cardinality(numbers)..1 LOOP
    IF numbers[i] % 2 = 0 THEN kept := kept + 1; result[kept] := numbers[i]; END IF;
  END LOOP;
END $$;

-- A test rather than an EXCEPTION block, which would cost a subtransaction on every turn.
CREATE FUNCTION safeRatios(totals int[], counts int[], OUT result bigint) LANGUAGE plpgsql AS $$
BEGIN
  result := 0;
  FOR i IN 1..cardinality(totals) LOOP
    IF counts[i] = 0 THEN result := result - 1; ELSE result := result + totals[i] / counts[i]; END IF;
  END LOOP;
END $$;

CREATE FUNCTION commonDivisor(a int, b int) RETURNS int LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE rest int;
BEGIN
  WHILE b <> 0 LOOP rest := a % b; a := b; b := rest; END LOOP;
  RETURN a;
END $$;

CREATE FUNCTION countCoprimes(n int, OUT result int) LANGUAGE plpgsql AS $$
BEGIN
  result := 0;
  FOR i IN 1..n LOOP
    IF commonDivisor(i, 30030) = 1 THEN result := result + 1; END IF;
  END LOOP;
END $$;

CREATE FUNCTION countCommas(lines text[], OUT result int) LANGUAGE plpgsql AS $$
DECLARE line text;
BEGIN
  result := 0;
  FOREACH line IN ARRAY lines LOOP
    FOR at IN 1..length(line) LOOP
      IF substr(line, at, 1) = ',' THEN result := result + 1; END IF;
    END LOOP;
  END LOOP;
END $$;

CREATE FUNCTION makeLabels(words text[], OUT result text[]) LANGUAGE plpgsql AS $$
DECLARE word text; i int := 1;
BEGIN
  FOREACH word IN ARRAY words LOOP result[i] := upper(left(word, 3)) || '-' || i; i := i + 1; END LOOP;
END $$;

CREATE FUNCTION repayLoans(loans int, OUT result numeric) LANGUAGE plpgsql AS $$
DECLARE balance numeric; rate numeric := 0.0475;
BEGIN
  result := 0;
  FOR loan IN 1..loans LOOP
    balance := 200000 + loan % 1000;
    FOR period IN 1..120 LOOP balance := trunc(balance + balance * rate / 12 - 900, 2); END LOOP;
    result := result + balance;
  END LOOP;
END $$;

-- An index of the top rather than trim_array, which would copy the stack.
CREATE FUNCTION deepestStack(numbers int[], OUT result int) LANGUAGE plpgsql AS $$
DECLARE stack int[] := '{}'; top int := 0; item int;
BEGIN
  result := 0;
  FOREACH item IN ARRAY numbers LOOP
    WHILE top > 0 AND stack[top] <= item LOOP top := top - 1; END LOOP;
    top := top + 1; stack[top] := item;
    result := greatest(result, top);
  END LOOP;
END $$;

CREATE FUNCTION missingIds(wanted int[], known int[], OUT result int[]) LANGUAGE plpgsql
SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  result := ARRAY(
    SELECT id FROM unnest(wanted) WITH ORDINALITY AS w(id, pos)
     WHERE NOT EXISTS (SELECT 1 FROM unnest(known) AS k(id) WHERE k.id = w.id) ORDER BY pos);
END $$;

CREATE FUNCTION topTen(numbers int[], OUT result int[]) LANGUAGE plpgsql AS $$
BEGIN
  result := ARRAY(SELECT n FROM unnest(numbers) AS t(n) ORDER BY n DESC LIMIT 10);
END $$;

CREATE FUNCTION cursorChecksum(numbers int[], OUT result int) LANGUAGE plpgsql AS $$
DECLARE item int;
BEGIN
  result := 0;
  FOR item IN SELECT n FROM unnest(numbers) AS t(n) WHERE n >= 100 LOOP
    result := (result * 31 + item) % 1000003;
  END LOOP;
END $$;

CREATE FUNCTION countFound(sorted int[], probes int[], OUT result int) LANGUAGE plpgsql AS $$
DECLARE probe int; low int; high int; middle int;
BEGIN
  result := 0;
  FOREACH probe IN ARRAY probes LOOP
    low := 1; high := cardinality(sorted);
    WHILE low <= high LOOP
      middle := (low + high) / 2;
      IF sorted[middle] = probe THEN result := result + 1; EXIT;
      ELSIF sorted[middle] < probe THEN low := middle + 1;
      ELSE high := middle - 1;
      END IF;
    END LOOP;
  END LOOP;
END $$;

CREATE FUNCTION squareMatrix(cells int[], n int, OUT result int[]) LANGUAGE plpgsql AS $$
DECLARE total int;
BEGIN
  FOR i IN 0..n - 1 LOOP
    FOR j IN 1..n LOOP
      total := 0;
      FOR k IN 0..n - 1 LOOP total := total + cells[i * n + k + 1] * cells[k * n + j]; END LOOP;
      result[i * n + j] := total;
    END LOOP;
  END LOOP;
END $$;
