// The search. SearchData.java writes the data, and says what its arrays hold.
// Names reach the document only as text nodes.

const MOST_MATCHES = 20;
const ROWS_AT_ONCE = 200;

const data = JSON.parse(document.getElementById("data").textContent);
const query = document.getElementById("query");
const status = document.getElementById("status");
const matches = document.getElementById("matches");
const card = document.getElementById("card");

/** Every name as it is searched; made at the first search. */
let index;

function element(tag, ...children) {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

function button(text, action) {
  const node = element("button", text);
  node.type = "button";
  node.addEventListener("click", action);
  return node;
}

/** A button that shows something, and takes the keyboard there. */
function link(text, show) {
  return button(text, () => {
    show();
    card.focus();
  });
}

function sentence(name, phrase, number) {
  return data.phrases[phrase].split("\u0002").join(number).split("\u0001").join(name);
}

function facts([name, codes]) {
  const all = [];
  for (let at = 0; at < codes.length; at += 2) {
    all.push(sentence(name, codes[at], codes[at + 1]));
  }
  return all;
}

function row(cells) {
  return element("tr", ...cells.map((cell) => element("td", cell)));
}

function table(headings, body) {
  const cells = headings.map((heading) => element("th", heading));
  return element("table", element("thead", element("tr", ...cells)), body);
}

function display(...children) {
  card.replaceChildren(...children);
  card.hidden = false;
}

function opening(entry) {
  const lines = facts(entry).map((fact) => element("p", fact));
  return [element("h3", entry[0]), ...lines];
}

function personLink(id) {
  return link(data.people[id][0], () => showPerson(id));
}

/** Among roommates and in triples, what is chosen is another person. */
function choiceLink(id) {
  return data.places.length === 0 ? personLink(id) : link(data.places[id][0], () => showPlace(id));
}

function showPerson(id) {
  const [name, , remarks] = data.people[id];
  const body = element("tbody");
  for (let at = 0; at < remarks.length; at += 4) {
    const [choice, place, phrase, number] = remarks.slice(at, at + 4);
    body.append(row([choice, choiceLink(place), sentence(name, phrase, number)]));
  }
  const headings = ["Choice", "Name", data.question];
  const missed = remarks.length > 0 ? [table(headings, body)] : [];
  display(...opening(data.people[id]), ...missed);
}

function showPlace(id) {
  const rolls = data.places[id][2].flatMap((each) => roll(each, "h4"));
  display(...opening(data.places[id]), ...rolls);
}

function rollTitle([title, people]) {
  return `${title} (${people.length.toLocaleString("en")})`;
}

function roll(entry, level) {
  const [, people, ranks] = entry;
  const heading = element(level, rollTitle(entry));
  if (people.length === 0) {
    return [heading];
  }
  const body = element("tbody");
  const extend = (end) => {
    for (let at = body.rows.length; at < end; at++) {
      const id = people[at];
      const rank = ranks.slice(at, at + 1);
      body.append(row([at + 1, personLink(id), ...rank, facts(data.people[id])[0]]));
    }
  };
  extend(Math.min(ROWS_AT_ONCE, people.length));
  const measure = ranks.length > 0 ? [data.measure] : [];
  const parts = [heading, table(["No.", "Name", ...measure, "Outcome"], body)];
  if (people.length > ROWS_AT_ONCE) {
    const more = button(`Show the rest, from no. ${ROWS_AT_ONCE + 1}`, () => {
      extend(people.length);
      body.rows[ROWS_AT_ONCE].querySelector("button").focus();
      more.remove();
    });
    parts.push(more);
  }
  return parts;
}

function fold(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
}

/** Returns those whose names have every word: whole names first, and places before people. */
function search(text) {
  const entries = (list, kind, show) =>
    list.map(([name], id) => ({ name, key: fold(name), id, kind, show }));
  index ??= [
    ...entries(data.places, "place", showPlace),
    ...entries(data.people, "person", showPerson),
  ];
  const words = text.split(/\s+/);
  const found = index.filter(({ key }) => words.every((word) => key.includes(word)));
  const exact = found.filter(({ key }) => key === text);
  return [exact, [...exact, ...found.filter(({ key }) => key !== text)]];
}

function offer(links) {
  matches.replaceChildren(...links.map((each) => element("li", each)));
}

function update() {
  const text = fold(query.value);
  card.hidden = true;
  if (text === "") {
    status.textContent = "";
    offer(
      data.rolls
        .filter(([, people]) => people.length > 0)
        .map((each) => link(rollTitle(each), () => display(...roll(each, "h3")))),
    );
    return;
  }
  const [exact, found] = search(text);
  const cut = found.length > MOST_MATCHES ? `; here are the first ${MOST_MATCHES}` : "";
  status.textContent = `${found.length.toLocaleString("en")} found${cut}.`;
  offer(
    found
      .slice(0, MOST_MATCHES)
      .map(({ name, id, kind, show }) => link(`${name} (${kind})`, () => show(id))),
  );
  if (exact.length === 1 || found.length === 1) {
    found[0].show(found[0].id);
  }
}

query.addEventListener("input", update);
document.getElementById("search").addEventListener("submit", (event) => {
  event.preventDefault();
  matches.querySelector("button")?.click();
});
update();
