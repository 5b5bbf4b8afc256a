import type { languageRules } from "../../../engine/rules/language-rules";
import type { pojoRules } from "../../../engine/rules/pojo-rules";
import type { Reasons } from "../../teaching";

export const javaReasons: Reasons<typeof pojoRules & typeof languageRules> = {
  "pojo/field-added":
    "Flink migrates a POJO that gains a field. The field holds whatever the class's initializers and no-argument constructor leave in it, which is not always Java's default.",
  "pojo/field-removed":
    "Flink migrates a POJO that loses a field, and drops the field's values. No later checkpoint or savepoint has them.",
  "pojo/field-renamed":
    "Flink matches fields by name, so a rename is one field removed and another added. The restore succeeds, and the value is lost.",
  "pojo/field-moved":
    "A stored field is sought in the class that declared it, and in that class's superclasses. One that moved anywhere else counts as removed, and starts empty.",
  "pojo/field-retyped":
    "Flink compares the serializers of the old and the new field, and never converts a value. Even `int` to `long` is refused.",
  "pojo/field-unboxed":
    "A primitive and its wrapper share a serializer, so the check passes. A stored null then cannot be put into the primitive field.",
  "pojo/field-not-stored":
    "Flink finds an old field by reflection, and expects a serializer for it. There is none if the field is now `transient`, `static`, or in a class that is no longer extended.",
  "pojo/class-renamed":
    "A savepoint names each POJO class in full. Another name or package makes it another type, which cannot take the state.",
  "pojo/class-removed":
    "Flink reads a removed field before it drops it, and needs the field's class for that, even if every stored value is null.",
  "pojo/removed-field-unreadable":
    "A removed field is still read once, into today's version of its class. That class must still take the old values.",
  "pojo/cannot-instantiate":
    "Flink creates an empty object for each stored record, and then fills it. That takes a concrete class whose no-argument constructor works.",
  "pojo/became-kryo":
    "A class that breaks any of the POJO rules goes to Kryo as a whole. Kryo cannot read what the POJO serializer wrote.",
  "pojo/left-kryo":
    "Mending a class so that it is a POJO gives it another serializer, which cannot read what Kryo wrote.",
  "enum/constants-changed":
    "The savepoint lists an enum's constants by name, so they can be added to and reordered freely.",
  "enum/constant-removed":
    "Flink looks up every constant that the savepoint lists, whether or not a record uses it. None can be removed or renamed.",
  "record/removal-bug":
    "When a Java record only loses components, and the rest are in alphabetical order, Flink puts the values at their old positions and runs off the end.",
  "record/constructor-rejects":
    "Flink builds a restored Java record with its canonical constructor, and passes null, 0 or false for new components. A check in that constructor can refuse them.",
  "record/constructor-changed":
    "Every restored Java record goes through its canonical constructor. New code there can reject or alter values that were fine when stored.",
  "record/constructor-runs":
    "A Java record's canonical constructor runs on every restored value, so its checks apply to old data too.",
  "subclass/removed":
    "An object of a subclass is stored under that subclass's name, and cannot be read without it.",
  "subclass/misread":
    "Flink's check covers only the declared class. The heap keeps no layout for a subclass, and reads its old bytes with the new fields.",
  "subclass/changed":
    "Flink's check covers only the declared class, so a change to a subclass shows only when one of its objects is read.",
  "subclass/not-written":
    "RocksDB keeps a subclass's old serializer unless the whole state migrates. Until then, a field added to the subclass is never stored.",

  "kotlin/not-a-pojo":
    "A Kotlin class is a POJO only if its properties are `var` and it has a no-argument constructor. Most data classes therefore go to Kryo.",
  "kotlin/class-changed":
    "A Kotlin class under Kryo changes unseen by Flink's check. One that moves between Kryo and the POJO serializer is refused.",
  "scala/case-class":
    "Flink's own serializer stores a case class by position, like a tuple, so it cannot evolve.",
  "scala/fields-changed":
    "Flink's own serializer refuses a case class with another number of fields. Default arguments play no part.",
  "language/not-analysed":
    "The playground reads only the parameters of a Kotlin or Scala class, and gives no answer where they are not enough.",
};
