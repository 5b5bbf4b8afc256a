import {
  instantText,
  isPrintable,
  localDateTimeText,
  parseMoment,
  type Moment,
} from "../../../jvm/time";
import { INSTANT, integerValue, textValue, type JavaValue, type ValueOf } from "../../../jvm/value";
import { intBytes, Misread, type ByteReader } from "./byte-io";
import { scalar, type Scalar } from "./scalar";

const NULL_MILLIS = -(2n ** 63n);
const NULL_NANOS = -(2n ** 31n);

const NULL_DATE = [0x80, 0, 0, 0, 0x80, 0];
const NULL_TIME = [0x80, 0x80, 0, 0x80, 0, 0, 0];

function date(serializer: string, className: string): [string, Scalar] {
  const hasNanos = className === "java.sql.Timestamp";
  const write = ({ value }: ValueOf<"integer">): number[] => {
    const nanos = (((value % 1000n) + 1000n) % 1000n) * 1_000_000n;
    return [...intBytes(value, 8), ...(hasNanos ? intBytes(nanos, 4) : [])];
  };
  const read = (reader: ByteReader): JavaValue => {
    const millis = reader.int(8);
    if (millis === NULL_MILLIS) return null;
    if (hasNanos) reader.int(4);
    return integerValue(millis, className);
  };
  return [
    className,
    scalar("integer", { serializer, nullBytes: intBytes(NULL_MILLIS, 8), write, read }),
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
  nullBytes: [...intBytes(NULL_MILLIS, 8), ...intBytes(NULL_NANOS, 4)],
  write({ value }) {
    const { seconds, nanos } = momentOf(value);
    return [...intBytes(seconds, 8), ...intBytes(nanos, 4)];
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
  const joined = (day: number[], clock: number[]): number[] => [
    ...(hasDate ? day : []),
    ...(hasTime ? clock : []),
  ];
  const write = ({ value }: ValueOf<"text">): number[] => {
    const { seconds, nanos } = momentOf(value);
    const at = new Date(seconds * 1000);
    const day = [...intBytes(at.getUTCFullYear(), 4), at.getUTCMonth() + 1, at.getUTCDate()];
    const clock = [at.getUTCHours(), at.getUTCMinutes(), at.getUTCSeconds(), ...intBytes(nanos, 4)];
    return joined(day, clock);
  };
  const nullBytes = joined(NULL_DATE, NULL_TIME);
  const read = (reader: ByteReader): JavaValue => {
    if (reader.skip(nullBytes)) return null;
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
    scalar("text", { serializer: `${name}Serializer`, onRequest: true, nullBytes, write, read }),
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
