CREATE TABLE orders (id BIGINT, amount DOUBLE);
