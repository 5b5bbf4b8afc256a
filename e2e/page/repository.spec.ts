import { expectAccessible } from "../support/axe";
import { folderOf } from "../support/folders";
import { expect, test, type Files } from "../support/playground";
import { pojo } from "../support/sources";

const MAIN = "src/main/java/com/example";

const PIPELINE = `package com.example;

import com.example.state.Profile;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichMapFunction;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

public class Pipeline {
    public static void main(String[] args) throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.fromData("a", "b").uid("names").keyBy(name -> name).map(new Score()).uid("score").print();
        env.execute();
    }

    public static class Score extends RichMapFunction<String, String> {
        private transient ValueState<Profile> profile;

        public void open(OpenContext context) {
            profile = getRuntimeContext().getState(new ValueStateDescriptor<>("profile", Profile.class));
        }

        public String map(String name) throws Exception {
            profile.update(new Profile());
            return name;
        }
    }
}
`;

/** Its last field is too far down to be in view by chance. */
function profile(visitsType: string) {
  const scores = Array.from({ length: 40 }, (_, index) => `    public int score${index};\n`);
  return `package com.example.state;\n\npublic class Profile {\n${scores.join("")}    public ${visitsType} visits;\n}\n`;
}

function helper(index: number, greeting = "hello") {
  const text = `package com.example.part${index % 7};\n\npublic class Helper${index} {\n    public static String greet() { return "${greeting}"; }\n}\n`;
  return { [`${MAIN}/part${index % 7}/Helper${index}.java`]: text };
}

const POM = `<project>
  <artifactId>shop</artifactId>
  <dependencies><dependency>
    <groupId>org.apache.flink</groupId><artifactId>flink-streaming-java</artifactId>
    <version>1.20.1</version>
  </dependency></dependencies>
</project>
`;

/** A hundred files that count, and some that do not. */
function repository(changes: Files = {}): Files {
  return {
    [`${MAIN}/Pipeline.java`]: PIPELINE,
    [`${MAIN}/state/Profile.java`]: profile("int"),
    "pom.xml": POM,
    ".gitignore": "Scratch.java\n",
    [`${MAIN}/Scratch.java`]: "class Scratch {}",
    "src/test/java/PipelineTest.java": "class PipelineTest {}",
    "src/test/resources/savepoint/_metadata": "not the old side",
    "target/generated/Stale.java": "class Stale {}",
    ...Object.assign({}, ...Array.from({ length: 97 }, (_, index) => helper(index))),
    ...changes,
  };
}

test("two versions of a folder of 100 files open on what breaks", async ({
  playground,
  page,
  openElsewhere,
}) => {
  await playground.open();
  const progress = await page.evaluateHandle(() => {
    const seen = new Set<string | null | undefined>();
    const note = () => seen.add(document.querySelector("progress")?.ariaLabel);
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true });
    return seen;
  });
  await playground.drop("Old", [folderOf("shop-1", repository())]);
  await expect(playground.findings).toContainText("New is still the example");
  const changes = {
    ...helper(3, "goodbye"),
    [`${MAIN}/state/Profile.java`]: profile("long"),
    "schema-evolution.json": '{ "allow": [{ "rule": "pojo/field-retyped", "reason": "Meant" }] }',
  };
  await playground.drop("New", [folderOf("shop-2", repository(changes))]);
  await expect(playground.notice).toContainText("apply only on the command line");
  await playground.expectRisk("fails");

  const tree = playground.pane("New").getByRole("treeitem");
  await expect(playground.pane("New")).toContainText("100 files · 2 changed");
  await expect(tree).toHaveText(["Helper3.java", "Profile.java", "98 unchanged"]);
  await expect(playground.code("Old")).toContainText("int visits");
  await expect(playground.code("New")).toContainText("long visits");
  expect(await progress.evaluate((seen) => [...seen])).toContain("Reading the files");
  await expectAccessible(page, "the file tree", "[role=tree]");

  await test.step("the release is the build's", async () => {
    await expect(playground.pane("Old")).toContainText("1.20 (build)");
    await expect(playground.findings).toContainText("Flink 1.20.1 new pom.xml, line 5");
  });

  await test.step("a link holds the needed files alone, and has the same answer", async () => {
    const link = await playground.copyLink();
    await expect(playground.notice).toContainText("files that the answer needs: 6 of 200");
    const other = await openElsewhere(link);
    await other.expectRisk("fails");
    await expect(other.headline).toHaveText(await playground.headline.innerText());
    const titles = await playground.findings.getByRole("heading").allInnerTexts();
    await expect(other.findings.getByRole("heading")).toHaveText(titles);
    await expect(other.findings).toContainText("visits changed from int to long");
    await expect(other.code("New")).toContainText("long visits");
    await other.page.close();
  });

  await test.step("the tree is walked by keyboard, and both sides follow", async () => {
    await tree.nth(1).focus();
    for (const key of ["ArrowUp", "Enter"]) await page.keyboard.press(key);
    await expect(playground.code("Old")).toContainText("hello");
    await expect(playground.code("New")).toContainText("goodbye");
    for (const key of ["End", "ArrowRight", "ArrowRight", "ArrowRight", "End", "ArrowUp", "Enter"])
      await page.keyboard.press(key);
    await expect(playground.tab("Pipeline.java", playground.pane("Old"))).toBeVisible();
  });

  await test.step("imports are folded", async () => {
    await expect(playground.code("New")).toContainText("public class Pipeline");
    await expect(playground.code("New")).not.toContainText("OpenContext;");
  });

  await test.step("records are dropped on Records", async () => {
    await playground.drop("Records", [
      `${folderOf("data", { "a.jsonl": '{"score0": 77}' })}/a.jsonl`,
    ]);
    await expect(playground.pane("Records")).not.toContainText("generated");
  });

  await test.step("a file dropped again replaces its namesake, and takes the focus", async () => {
    const mended = folderOf("mended", { "Profile.java": profile("int") });
    await playground.drop("New", [`${mended}/Profile.java`]);
    await playground.expectRisk("none");
    await expect(playground.pane("New")).toContainText("100 files · 1 changed");
    await expect(playground.value("score0", "after")).toHaveText("77");
    await expect(playground.pane("New").getByLabel(/Profile.java, the new code/)).toBeFocused();
  });

  await test.step("a new file is typed in at once", async () => {
    await playground.choose("Add files", "New file", playground.pane("New"));
    await page.keyboard.type("// mine");
    await expect(playground.tab("Untitled.java")).toBeInViewport();
    await expect(playground.code("New")).toHaveText("// mine");
  });
});

test("every root type has an answer, and a version bump in the build has a plan", async ({
  playground,
  page,
}) => {
  const types = (version: string) => ({
    "pom.xml": POM.replace("1.20.1", version),
    "src/Account.java": pojo("Account", "long id", "String name", "int age"),
    "src/Session.java": pojo("Session", "java.util.List<String> pages"),
  });
  await playground.open();
  await playground.drop("Old", [folderOf("before", types("1.20.1"))]);
  await playground.drop("New", [folderOf("after", types("2.2.0"))]);
  await playground.expectRisk("fails");

  const plan = page.getByRole("tabpanel", { name: "Upgrade plan" }).getByRole("listitem");
  await expect(plan).toHaveText([/^Session\s*Must be rewritten/, /^Account\s*Keeps/]);
  const roots = page.getByRole("group", { name: "Root types" }).getByRole("button");
  await expect(roots).toHaveText([/^Account.*as is/, /^Session.*incompatible/]);
  await roots.first().click();
  await playground.tab("Fields").click();
  await expect(playground.field("age")).toContainText("kept");

  await playground
    .pane("New")
    .getByLabel("The Flink release that restores it")
    .selectOption("1.20");
  await playground.expectRisk("none");
});
