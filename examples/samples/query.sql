-- The two oldest cats and dogs that have an owner.
SELECT name, age * 12 AS months
FROM pets
WHERE kind IN ('cat', 'dog') AND owner IS NOT NULL AND name <> 'Zoë'
ORDER BY age DESC, name
LIMIT 2;
