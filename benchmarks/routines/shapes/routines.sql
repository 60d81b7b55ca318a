--#SET TERMINATOR @
CREATE TYPE intArray AS INTEGER ARRAY[]@
CREATE TYPE wordArray AS VARCHAR(40) ARRAY[]@

CREATE PROCEDURE reverseEvens (IN numbers intArray, OUT result intArray)
BEGIN
  DECLARE i INT;
  DECLARE kept INT DEFAULT 0;
  SET i = CARDINALITY(numbers);
  REPEAT
    IF MOD(numbers[i], 2) = 0 THEN
      SET kept = kept + 1;
      SET result[kept] = numbers[i];
    END IF;
    SET i = i - 1;
  UNTIL i < 1 END REPEAT;
END@

CREATE PROCEDURE safeRatios (IN totals intArray, IN counts intArray, OUT result BIGINT)
BEGIN
  DECLARE i INT DEFAULT 1;
  DECLARE CONTINUE HANDLER FOR SQLSTATE '22012' SET result = result - 1;
  SET result = 0;
  WHILE i <= CARDINALITY(totals) DO
    SET result = result + totals[i] / counts[i];
    SET i = i + 1;
  END WHILE;
END@

CREATE FUNCTION gcd (x INT, y INT) RETURNS INT
BEGIN
  DECLARE a, b, rest INT;
  SET (a, b) = (x, y);
  WHILE b <> 0 DO
    SET rest = MOD(a, b);
    SET a = b;
    SET b = rest;
  END WHILE;
  RETURN a;
END@

CREATE PROCEDURE countCoprimes (IN n INT, OUT result INT)
BEGIN
  DECLARE i INT DEFAULT 1;
  SET result = 0;
  WHILE i <= n DO
    IF gcd(i, 30030) = 1 THEN SET result = result + 1; END IF;
    SET i = i + 1;
  END WHILE;
END@

CREATE PROCEDURE countCommas (IN lines wordArray, OUT result INT)
BEGIN
  DECLARE i, at INT DEFAULT 1;
  DECLARE line VARCHAR(40);
  SET result = 0;
  WHILE i <= CARDINALITY(lines) DO
    SET line = lines[i];
    SET at = 1;
    WHILE at <= LENGTH(line) DO
      IF SUBSTR(line, at, 1) = ',' THEN SET result = result + 1; END IF;
      SET at = at + 1;
    END WHILE;
    SET i = i + 1;
  END WHILE;
END@

CREATE PROCEDURE makeLabels (IN words wordArray, OUT result wordArray)
BEGIN
  DECLARE i INT DEFAULT 1;
  WHILE i <= CARDINALITY(words) DO
    SET result[i] = UPPER(LEFT(words[i], 3)) || '-' || VARCHAR(i);
    SET i = i + 1;
  END WHILE;
END@

CREATE PROCEDURE repayLoans (IN loans INT, OUT result DECIMAL(15,2))
BEGIN
  DECLARE loan, period INT DEFAULT 1;
  DECLARE balance DECIMAL(11,2);
  DECLARE rate DECIMAL(5,4) DEFAULT 0.0475;
  SET result = 0;
  WHILE loan <= loans DO
    SET balance = 200000 + MOD(loan, 1000);
    SET period = 1;
    WHILE period <= 120 DO
      SET balance = balance + balance * rate / 12 - 900;
      SET period = period + 1;
    END WHILE;
    SET result = result + balance;
    SET loan = loan + 1;
  END WHILE;
END@

CREATE PROCEDURE push (INOUT stack intArray, IN item INT)
BEGIN
  SET stack[CARDINALITY(stack) + 1] = item;
END@

CREATE PROCEDURE deepestStack (IN numbers intArray, OUT result INT)
BEGIN
  DECLARE i INT DEFAULT 1;
  DECLARE stack intArray;
  SET stack = ARRAY[];
  SET result = 0;
  WHILE i <= CARDINALITY(numbers) DO
    WHILE CARDINALITY(stack) > 0 AND stack[CARDINALITY(stack)] <= numbers[i] DO
      SET stack = TRIM_ARRAY(stack, 1);
    END WHILE;
    CALL push(stack, numbers[i]);
    SET result = GREATEST(result, CARDINALITY(stack));
    SET i = i + 1;
  END WHILE;
END@

CREATE PROCEDURE missingIds (IN wanted intArray, IN known intArray, OUT result intArray)
BEGIN
  SET result = ARRAY[
    SELECT id FROM UNNEST(wanted) WITH ORDINALITY AS w(id, pos)
     WHERE NOT EXISTS (SELECT 1 FROM UNNEST(known) AS k(id) WHERE k.id = w.id)
     ORDER BY pos];
END@

CREATE PROCEDURE topTen (IN numbers intArray, OUT result intArray)
BEGIN
  SET result = ARRAY[SELECT n FROM UNNEST(numbers) AS t(n) ORDER BY n DESC FETCH FIRST 10 ROWS ONLY];
END@

CREATE PROCEDURE cursorChecksum (IN numbers intArray, OUT result INT)
BEGIN
  DECLARE item INT;
  DECLARE done SMALLINT DEFAULT 0;
  DECLARE large CURSOR FOR SELECT n FROM UNNEST(numbers) AS t(n) WHERE n >= 100;
  DECLARE CONTINUE HANDLER FOR NOT FOUND SET done = 1;
  SET result = 0;
  OPEN large;
  reading: LOOP
    FETCH large INTO item;
    IF done = 1 THEN LEAVE reading; END IF;
    SET result = MOD(result * 31 + item, 1000003);
  END LOOP;
  CLOSE large;
END@

CREATE PROCEDURE countFound (IN sorted intArray, IN probes intArray, OUT result INT)
BEGIN
  DECLARE low, high, middle INT;
  SET result = 0;
  FOR r AS SELECT probe FROM UNNEST(probes) AS t(probe) DO
    SET (low, high) = (1, CARDINALITY(sorted));
    searching: WHILE low <= high DO
      SET middle = (low + high) / 2;
      IF sorted[middle] = probe THEN
        SET result = result + 1;
        LEAVE searching;
      ELSEIF sorted[middle] < probe THEN SET low = middle + 1;
      ELSE SET high = middle - 1;
      END IF;
    END WHILE;
  END FOR;
END@

CREATE PROCEDURE squareMatrix (IN cells intArray, IN n INT, OUT result intArray)
BEGIN
  DECLARE i, j, k, total INT DEFAULT 0;
  WHILE i < n DO
    SET j = 1;
    WHILE j <= n DO
      SET (k, total) = (0, 0);
      WHILE k < n DO
        SET total = total + cells[i * n + k + 1] * cells[k * n + j];
        SET k = k + 1;
      END WHILE;
      SET result[i * n + j] = total;
      SET j = j + 1;
    END WHILE;
    SET i = i + 1;
  END WHILE;
END@
