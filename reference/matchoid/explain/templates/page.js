"use strict";
// Names reach the document only as text, never as markup.
const one = (id) => document.getElementById(id);
const all = (selector) => [...document.querySelectorAll(selector)];

// A line may break at a hyphen, which would split a name. So each word becomes one block.
const words = (text) => text.split(/( )/).map((word) => {
  return word.includes("-") ? Object.assign(document.createElement("span"), { className: "word", textContent: word }) : word;
});
for (const line of all(".call p")) {
  for (const part of [...line.childNodes]) if (part.nodeType === Node.TEXT_NODE) part.replaceWith(...words(part.data));
}

for (const button of all(".fold")) button.onclick = () => button.closest("li").classList.toggle("folded");

if (one("paths")) {
  const paths = JSON.parse(one("paths").textContent);
  const names = [...new Set(paths.map((path) => path.b))];

  const light = () => {
    for (const call of all(".lit")) call.classList.remove("lit", "exchange");
    const steps = paths[one("B").value].steps;
    one("steps").replaceChildren(...steps.map(([number, claims, text], j) => {
      const item = document.createElement("li"), label = document.createElement("b"), call = one("call" + number);
      label.textContent = claims + (j && number ? `, at call ${number}. ` : ". ");
      item.append(label, ...words(text));
      call?.classList.add("lit");
      call?.classList.toggle("exchange", j === steps.length - 1);
      if (j < steps.length - 1) call?.parentElement.classList.remove("folded");
      return item;
    }));
    const last = all(".lit").pop(), frame = last.closest(".scroll");
    frame.scrollLeft += last.getBoundingClientRect().right + 24 - frame.getBoundingClientRect().right;
  };

  const offer = (chosen) => {
    const options = paths.flatMap((path, j) => (path.b === names[one("b").value] ? [new Option(path.B, j)] : []));
    one("B").replaceChildren(...options);
    one("B").value = chosen ?? longest(options.map((option) => option.value));
    light();
  };

  // Unless a witness was given, start with the pair that has the most to show.
  const longest = (places) => places.reduce((a, b) => (paths[b].steps.length >= paths[a].steps.length ? b : a));
  const first = one("paths").dataset.chosen === "True" ? 0 : longest([...paths.keys()]);
  one("b").replaceChildren(...names.map((name, j) => new Option(name, j)));
  one("b").value = names.indexOf(paths[first].b);
  one("b").onchange = () => offer();
  one("B").onchange = light;
  offer(first);
}

if (one("time")) {
  const time = one("time");
  const show = () => {
    all(".moment").forEach((moment, j) => (moment.hidden = j + 1 !== +time.value));
    for (const part of all("[data-arrival]")) {
      part.classList.toggle("later", +part.dataset.arrival > +time.value && time.value !== time.max);
      part.classList.toggle("now", part.dataset.arrival === time.value);
    }
  };
  time.oninput = show;
  one("back").onclick = () => (time.stepDown(), show());
  one("on").onclick = () => (time.stepUp(), show());
  show();
}
