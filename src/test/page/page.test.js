import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch, run, scratch } from "./tools.js";

const RESERVES = "samples/data/reserves";
const ODD = ["</script><img src=x>", "<!--<script>", "{{title}} &amp; $& 007", "__proto__"];
const HALL = "<b>\"Hall\"</b> 'A'";
const CROWD = Array.from({ length: 250 }, (_, id) => `p${id}`);

const everybody = [...ODD, ...CROWD];
writeFileSync(
  scratch("odd.json"),
  JSON.stringify({
    left: Object.fromEntries(everybody.map((name) => [name, [HALL]])),
    right: { [HALL]: everybody },
  }),
);
writeFileSync(scratch("before.csv"), "name,partner\nEve,Elm\nAda,Oak\n");
const commands = {
  reserves: ["solve", RESERVES, "--compare", scratch("before.csv")],
  anonymous: ["solve", RESERVES, "--anonymous"],
  odd: ["solve", scratch("odd.json")],
  roommates: ["solve", "samples/data/roommates.json"],
  odds: ["odds", "samples/data/scores", "--draws", "100"],
};
// Alone, as the first run may build the jar.
const reason = (await run("explain", RESERVES, "Eve", "Elm")).split("\n")[0];
await Promise.all(
  Object.entries(commands).map(([name, words]) => run(...words, "-o", scratch(`${name}.html`))),
);

const browser = await launch();
after(() => browser.close());
const page = await browser.newPage();
page.setDefaultTimeout(60_000);
const faults = [];
page.on("pageerror", (error) => faults.push(error.message));
page.on("console", (message) => faults.push(message.text()));
page.on("request", (request) => request.isNavigationRequest() || faults.push(request.url()));

/** Tests a page, which must also log nothing and ask for no other file. */
function onPage(name, title, check) {
  test(title, async () => {
    await page.goto(pathToFileURL(scratch(`${name}.html`)).href);
    await check();
    assert.deepEqual(faults.splice(0), []);
  });
}

const texts = (selector) => page.locator(selector).allTextContents();

onPage(
  "reserves",
  "a person is found by keyboard, with the reason that explain gives",
  async () => {
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await page.keyboard.type("EVE");
    await page.keyboard.press("Enter");
    assert.deepEqual(await texts("#card tr:first-child td"), ["1", "Elm", reason]);
    assert.match(await page.textContent("#card"), /Worse off than in before\.csv, which gave Elm/);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    assert.deepEqual(await texts("#card h3, #card h4"), [
      "Elm",
      "Admitted (5)",
      "Waiting list (2)",
    ]);
    assert.deepEqual(await texts("#card table:last-of-type button"), ["Eve", "Gus"]);
  },
);

onPage("odd", "names are text, and a long list unfolds", async () => {
  for (const name of ODD.slice(1)) {
    await page.fill("#query", name);
    assert.deepEqual(await texts("#card h3"), [name]);
    const [, place, why] = await texts("#card td");
    assert.equal(place, HALL);
    assert.ok(
      why.startsWith(`${HALL} got ${ODD[0]}, their 1st choice, and ranks ${name} only`),
      why,
    );
  }
  await page.fill("#query", HALL);
  await page.click("#card > button");
  assert.deepEqual(await texts("#card td button"), everybody);
  assert.deepEqual(await texts(".figures tbody th"), [HALL]);
  assert.equal(await page.locator("img, main b:not(.sure)").count(), 0);
});

onPage("anonymous", "the form to publish finds places and no people", async () => {
  await page.fill("#query", "Eve");
  assert.deepEqual(await texts("#status"), ["0 found."]);
  await page.fill("#query", "Oak");
  assert.match(await page.textContent("#card"), /Filled 2 of 2 seats/);
  assert.deepEqual(await texts("#card table"), []);
});

onPage("roommates", "a missed roommate is a person", async () => {
  await page.fill("#query", "Eli");
  await page.click("#card td button");
  assert.deepEqual(await texts("#card h3"), ["Ben"]);
});

onPage("odds", "a person's chances add up", async () => {
  await page.fill("#query", "chloe");
  const shares = (await page.innerText("#card")).match(/[\d.]+(?=%)/g).map(Number);
  assert.equal(
    shares.reduce((sum, share) => sum + share),
    100,
  );
});

onPage("reserves", "it fits a phone, and prints its charts without the search", async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.fill("#query", "Elm");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.isVisible("#query"), false);
  assert.equal(await page.isVisible("#card"), true);
  assert.equal(await page.locator(".chart rect").first().isVisible(), true);
});
