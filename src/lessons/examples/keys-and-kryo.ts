import { LAST_FLINK_1 } from "../../engine";
import { stateChange } from "./example";

const SHELF_KEY = `package com.example.stock;

public class ShelfKey {
    public String warehouse;
    public String sku;

    @Override
    public int hashCode() {
        return java.util.Objects.hash(warehouse, sku);
    }
}
`;

const SCORE = `package com.example.game;

public class Score {
    public int wins;
    public int losses;

    public Score(int wins, int losses) {
        this.wins = wins;
        this.losses = losses;
    }
}
`;

const CART = `package com.example.shop;

import java.util.List;

public class Cart {
    public long customerId;
    public List<String> skus;
}
`;

const PAYMENT = `package com.example.pay;

import java.util.UUID;

public class Payment {
    public UUID paymentId;
    public long cents;
}
`;

export const KEY_AND_KRYO_EXAMPLES = {
  "shrink-key": stateChange("fails", {
    fileName: "ShelfKey.java",
    oldText: SHELF_KEY,
    newText: SHELF_KEY.replace("    public String warehouse;\n", "").replace("warehouse, ", ""),
    role: "key",
  }),
  "change-under-kryo": stateChange("unknown", {
    fileName: "Score.java",
    oldText: SCORE,
    newText: SCORE.replaceAll("losses", "withdrawals"),
  }),
  "upgrade-list": stateChange("fails", {
    fileName: "Cart.java",
    oldText: CART,
    old: { flink: LAST_FLINK_1 },
  }),
  "upgrade-kryo": stateChange("unknown", {
    fileName: "Payment.java",
    oldText: PAYMENT,
    old: { flink: LAST_FLINK_1 },
  }),
};
