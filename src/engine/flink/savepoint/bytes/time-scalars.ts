import {
  instantText,
  isPrintable,
  localDateTimeText,
  parseMoment,
  type Moment,
} from "../../../jvm/time";
import { INSTANT, integerValue, textValue, type JavaValue, type ValueOf } from "../../../jvm/value";
import { intHex, Misread, type ByteReader } from "./byte-io";
import { scalar, type Scalar } from "./scalar";

const NULL_MILLIS = -(2n ** 63n);
const NULL_NANOS = -(2n ** 31n);

const NULL_DATE = "800000008000";
const NULL_TIME = "80800080000000";

function date(serializer: string, className: string): [string, Scalar] {
  const hasNanos = className === "java.sql.Timestamp";
  const write = ({ value }: ValueOf<"integer">): string => {
    const nanos = (((value % 1000n) + 1000n) % 1000n) * 1_000_000n;
    return intHex(value, 8) + (hasNanos ? intHex(nanos, 4) : "");
  };
  const read = (reader: ByteReader): JavaValue => {
    const millis = reader.int(8);
    if (millis === NULL_MILLIS) return null;
    if (hasNanos) reader.int(4);
    return integerValue(millis, className);
  };
  return [
    className,
    scalar("integer", { serializer, nullHex: intHex(NULL_MILLIS, 8), write, read }),
  ];
}

function momentOf(text: string): Moment {
  return parseMoment(text) ?? parseMoment(`1970-01-01T${text}`) ?? { seconds: 0, nanos: 0 };
}

function checked(moment: Moment): Moment {
  const isSound = isPrintable(moment) && moment.nanos >= 0 && moment.nanos < 1e9;
  if (!isSound) throw new Misread("java.time.DateTimeException");
  return moment;
}

const instant = scalar("text", {
  serializer: "InstantSerializer",
  nullHex: intHex(NULL_MILLIS, 8) + intHex(NULL_NANOS, 4),
  write({ value }) {
    const { seconds, nanos } = momentOf(value);
    return intHex(seconds, 8) + intHex(nanos, 4);
  },
  read(reader) {
    const [seconds, nanos] = [reader.int(8), reader.int(4)];
    if (seconds === NULL_MILLIS && nanos === NULL_NANOS) return null;
    return textValue(
      instantText(checked({ seconds: Number(seconds), nanos: Number(nanos) })),
      INSTANT,
    );
  },
});

/** A date is year, month and day; a time is hour, minute, second and nanoseconds. */
function local(name: "LocalDate" | "LocalTime" | "LocalDateTime"): [string, Scalar] {
  const className = `java.time.${name}`;
  const [hasDate, hasTime] = [name !== "LocalTime", name !== "LocalDate"];
  const write = ({ value }: ValueOf<"text">): string => {
    const { seconds, nanos } = momentOf(value);
    const at = new Date(seconds * 1000);
    const day =
      intHex(at.getUTCFullYear(), 4) + intHex(at.getUTCMonth() + 1, 1) + intHex(at.getUTCDate(), 1);
    const clock = [at.getUTCHours(), at.getUTCMinutes(), at.getUTCSeconds()].map((n) =>
      intHex(n, 1),
    );
    return (hasDate ? day : "") + (hasTime ? clock.join("") + intHex(nanos, 4) : "");
  };
  const nullHex = (hasDate ? NULL_DATE : "") + (hasTime ? NULL_TIME : "");
  const read = (reader: ByteReader): JavaValue => {
    if (reader.skip(nullHex)) return null;
    const at = new Date(0);
    if (hasDate) at.setUTCFullYear(Number(reader.int(4)), reader.byte() - 1, reader.byte());
    if (hasTime) at.setUTCHours(reader.byte(), reader.byte(), reader.byte());
    const moment = checked({
      seconds: at.getTime() / 1000,
      nanos: hasTime ? Number(reader.int(4)) : 0,
    });
    const parts = localDateTimeText(moment).split("T");
    return textValue(parts.slice(hasDate ? 0 : 1, hasTime ? 2 : 1).join("T"), className);
  };
  return [
    className,
    scalar("text", { serializer: `${name}Serializer`, onRequest: true, nullHex, write, read }),
  ];
}

export const TIME_SCALARS: [string, Scalar][] = [
  [INSTANT, instant],
  date("DateSerializer", "java.util.Date"),
  date("SqlDateSerializer", "java.sql.Date"),
  date("SqlTimeSerializer", "java.sql.Time"),
  date("SqlTimestampSerializer", "java.sql.Timestamp"),
  local("LocalDate"),
  local("LocalTime"),
  local("LocalDateTime"),
];
