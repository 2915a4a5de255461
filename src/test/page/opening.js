// Times the page of 100,000 applicants, who list ten of 1,000 places that have 90 seats each.

import { statSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { launch, run, scratch } from "./tools.js";

let state = 1;
function random() {
  state = (state * 48271) % 2147483647;
  return state / 2147483647;
}

const market = { applicants: {}, places: {}, capacities: {} };
const lists = Array.from({ length: 1000 }, () => []);
for (let id = 0; id < 100_000; id++) {
  const chosen = new Set();
  while (chosen.size < 10) {
    chosen.add(Math.floor(random() ** 2 * lists.length));
  }
  market.applicants[`Applicant ${id}`] = [...chosen].map((place) => `Place ${place}`);
  for (const place of chosen) {
    lists[place].push([random(), `Applicant ${id}`]);
  }
}
lists.forEach((list, place) => {
  market.places[`Place ${place}`] = list.sort((a, b) => a[0] - b[0]).map(([, name]) => name);
  market.capacities[`Place ${place}`] = 90;
});
writeFileSync(scratch("city.json"), JSON.stringify(market));

async function time(what, step) {
  const start = performance.now();
  await step();
  console.log(`${what}: ${((performance.now() - start) / 1000).toFixed(2)} s`);
}

const file = scratch("city.html");
await time("solve and write", () => run("solve", scratch("city.json"), "-o", file));
console.log(`size: ${(statSync(file).size / 1e6).toFixed(1)} MB`);
const browser = await launch();
const page = await browser.newPage();
await time("open", async () => {
  await page.goto(pathToFileURL(file).href);
  await page.locator("#matches button").waitFor();
});
await time("first search", async () => {
  await page.fill("#query", "Applicant 99999");
  await page.locator("#card h3").waitFor();
});
await browser.close();
