import { stateChange } from "./example";

const IMPORTS = `package com.example.pay;

import java.time.Duration;
import org.apache.flink.api.common.functions.*;
import org.apache.flink.api.common.state.*;
import org.apache.flink.streaming.api.datastream.*;
import org.apache.flink.streaming.api.environment.*;
import org.apache.flink.streaming.api.windowing.assigners.*;`;

const JOB = `${IMPORTS}

public class PaymentJob {
  public static void main(String[] args) throws Exception {
    var env = StreamExecutionEnvironment.getExecutionEnvironment();
    env.setParallelism(8);
    DataStream<Payment> scored = env
      .socketTextStream("localhost", 9999).name("payments").uid("payments")
      .map(Payment::parse).name("parse").uid("parse")
      .keyBy(payment -> payment.card)
      .map(new Score()).uid("score");
    scored.keyBy(payment -> payment.card)
      .window(TumblingProcessingTimeWindows.of(Duration.ofHours(1)))
      .sum("cents").name("hourly").uid("hourly")
      .print();
    env.execute();
  }

  public static class Payment {
    public String card;
    public long cents;
    public boolean unusual;

    static Payment parse(String line) {
      Payment payment = new Payment();
      payment.card = line.split(",")[0];
      payment.cents = Long.parseLong(line.split(",")[1]);
      return payment;
    }
  }

  public static class Profile {
    public long largest;
  }

  static class Score extends RichMapFunction<Payment, Payment> {
    private ValueState<Profile> state;

    public void open(OpenContext context) {
      state = getRuntimeContext().getState(
        new ValueStateDescriptor<>("profile", Profile.class));
    }

    public Payment map(Payment payment) throws Exception {
      Profile profile = state.value() == null ? new Profile() : state.value();
      payment.unusual = payment.cents > 10 * profile.largest;
      profile.largest = Math.max(profile.largest, payment.cents);
      state.update(profile);
      return payment;
    }
  }
}
`;

const fileName = "PaymentJob.java";
const WINDOW_WITHOUT_UID = JOB.replace('.uid("hourly")', "");

const ALERTS = `    scored.filter(payment -> payment.unusual).name("unusual").uid("unusual")
      .print().name("alerts");
    env.execute();`;

export const JOB_EXAMPLES = {
  "insert-filter": stateChange("fails", {
    fileName,
    oldText: WINDOW_WITHOUT_UID,
    newText: WINDOW_WITHOUT_UID.replace(
      "scored.keyBy",
      "scored.filter(payment -> !payment.unusual)\n      .keyBy",
    ),
  }),
  "grow-job": stateChange("none", {
    fileName,
    oldText: JOB,
    newText: JOB.replace("    env.execute();", ALERTS).replace(
      "long largest;",
      "long largest;\n    public int alerts;",
    ),
  }),
  "change-uid": stateChange("fails", {
    fileName,
    oldText: JOB,
    newText: JOB.replace('uid("score")', 'uid("score-v2")'),
  }),
  "missing-uids": stateChange("none", {
    fileName,
    oldText: JOB.replace(/\.uid\("\w+"\)/g, ""),
  }),
  "scale-out": stateChange("fails", {
    fileName,
    oldText: JOB,
    newText: JOB.replace("setParallelism(8)", "setParallelism(200)"),
  }),
};
