CREATE TABLE large_orders AS
SELECT * FROM orders WHERE amount > 100;
