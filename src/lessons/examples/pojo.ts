import { LAST_FLINK_1 } from "../../engine";
import { stateChange } from "./example";

const ORDER = `package com.example.shop;

public class Order {
    public long id;
    public String customer;
    public double amount;
    public int quantity;
    public boolean giftWrap;
}
`;

const RENAMED_ORDER = `package com.example.shop;

public class Order {
    public long id;
    public String customer;
    public double total;
    public String currency = "EUR";
    public int quantity;
    public boolean giftWrap;
}
`;

const SESSION = `package com.example.web;

public class Session {
    public String userId;
    public int clicks;
    public long lastSeen;
}
`;

const CUSTOMER = `package com.example.shop;

public class Customer {
    public String name;
    public Address address;

    public static class Address {
        public String street;
        public String city;
        public String fax;
    }
}
`;

const TICKET = `package com.example.support;

public class Ticket {
    public long id;
    public Status status;

    public enum Status { OPEN, ON_HOLD, SOLVED }
}
`;

const TRUCK = `package com.example.fleet;

public class Truck extends Vehicle {
    public int axles;
}

class Vehicle {
    public String plate;
    public long mileage;
}
`;

const TRUCK_WITH_MILEAGE = `package com.example.fleet;

public class Truck extends Vehicle {
    public int axles;
    public long mileage;
}

class Vehicle {
    public String plate;
}
`;

const JOB = `package com.example.rides;

import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.*;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;

public class RideTracker extends KeyedProcessFunction<String, String, String> {
    public static class Ride { public String driver; public int meters; }
    public static class Stop { public String place; public long arrivedAt; }

    private ValueState<Ride> ride;
    private ListState<Stop> stops;
    private MapState<String, Long> fares;

    @Override
    public void open(OpenContext context) {
        ride = getRuntimeContext().getState(
            new ValueStateDescriptor<>("ride", Ride.class));
        stops = getRuntimeContext().getListState(
            new ListStateDescriptor<>("stops", Stop.class));
        fares = getRuntimeContext().getMapState(
            new MapStateDescriptor<>("fares", String.class, Long.class));
    }
}
`;

export const POJO_EXAMPLES = {
  "rename-field": stateChange("changes-data", {
    fileName: "Order.java",
    oldText: ORDER,
    newText: RENAMED_ORDER,
  }),
  "add-field": stateChange("none", {
    fileName: "Session.java",
    oldText: SESSION,
    newText: SESSION.replace(
      "}",
      "    public String referrer;\n    public int retriesLeft = 3;\n}",
    ),
  }),
  "widen-field": stateChange("fails", {
    fileName: "Session.java",
    oldText: SESSION,
    newText: SESSION.replace("int clicks", "long clicks"),
  }),
  "nested-class": stateChange("changes-data", {
    fileName: "Customer.java",
    oldText: CUSTOMER,
    newText: CUSTOMER.replace("String fax", "int floor"),
  }),
  "move-package": stateChange("fails", {
    fileName: "Order.java",
    oldText: ORDER,
    newText: ORDER.replace("example.shop", "example.billing"),
  }),
  "remove-constant": stateChange("fails", {
    fileName: "Ticket.java",
    oldText: TICKET,
    newText: TICKET.replace(" ON_HOLD,", ""),
  }),
  "move-field-down": stateChange("changes-data", {
    fileName: "Truck.java",
    oldText: TRUCK,
    newText: TRUCK_WITH_MILEAGE,
    old: { type: "com.example.fleet.Truck" },
    new: { type: "com.example.fleet.Truck" },
  }),
  "enable-ttl": stateChange("fails", {
    fileName: "Session.java",
    oldText: SESSION,
    old: { flink: LAST_FLINK_1 },
    new: { flink: LAST_FLINK_1, ttl: true },
  }),
  "whole-job": stateChange("fails", {
    fileName: "RideTracker.java",
    oldText: JOB,
    newText: JOB.replace("int meters", "long meters").replace("String place", "String address"),
  }),
};
