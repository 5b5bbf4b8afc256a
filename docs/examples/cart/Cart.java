package com.example.cart;

import java.util.List;

public class Cart {
    public String customer;
    public List<String> skus;
}
