// RepSet (Algorithms 1 and 2) behind protocol 1, with no crates. Weights are i64, so it skips the tag `numbers`.
//
// Run:  rustc --edition 2021 -O -o repset examples/repset.rs && matchoid conform -- ./repset

/// Any JSON value. A scalar keeps its source text, with quotes and escapes, so an id is sent back as it came.
/// The items of an object are its keys and values in turn.
#[derive(Clone)]
struct Json { text: String, items: Vec<Json> }

impl Json {
    fn parse(rest: &mut &str) -> Json {
        const GAP: [char; 6] = [' ', '\t', '\r', '\n', ',', ':'];
        *rest = rest.trim_start_matches(GAP);
        let (mut items, mut end) = (vec![], 1);
        if rest.starts_with(['[', '{']) {
            *rest = &rest[1..];
            while !rest.trim_start().starts_with([']', '}']) { items.push(Json::parse(rest)) }
            *rest = rest.trim_start();
        } else if rest.starts_with('"') {
            while rest.as_bytes()[end] != b'"' { end += if rest.as_bytes()[end] == b'\\' { 2 } else { 1 } }
            end += 1;
        } else {
            end = rest.find(|c| GAP.contains(&c) || c == ']' || c == '}').expect("a whole line");
        }
        let text = rest[..end].to_string();
        *rest = &rest[end..];
        Json { text, items }
    }
    fn is(&self, word: &str) -> bool { self.text.trim_matches('"') == word }
    fn get(&self, key: &str) -> &Json { &self.items.chunks(2).find(|pair| pair[0].is(key)).expect(key)[1] }
    fn int(&self, key: &str) -> i64 { self.get(key).text.parse().expect("an integer") }
    fn list(&self, key: &str) -> Vec<&str> { self.get(key).items.iter().map(|item| &*item.text).collect() }
}

fn receive() -> Json {
    let Some(line) = std::io::stdin().lines().next() else { std::process::exit(0) };
    Json::parse(&mut line.expect("UTF-8").as_str())
}

/// Send `{fields:[the ids of set]}` and return the kit's next message. Rust flushes at the end of each line.
fn exchange<'a>(fields: &str, set: impl IntoIterator<Item = &'a Json>) -> Json {
    let ids: Vec<&str> = set.into_iter().map(|e| &*e.get("id").text).collect();
    println!("{{{fields}:[{}]}}", ids.join(","));
    receive()
}

fn independent<'a>(matroid: &str, set: impl IntoIterator<Item = &'a Json>) -> bool {
    exchange(&format!(r#""op":"independent","matroid":{matroid},"set""#), set).get("value").is("true")
}

fn is_loop(e: &Json) -> bool { e.list("in").iter().any(|i| !independent(i, [e])) }

/// Guess(J, Y). `path` lists J as (matroid, element) pairs, and Y is sorted with the heaviest first.
fn guess<'a>(path: &[(&'a str, &'a Json)], y: &[&'a Json], limit: usize, picked: &mut Vec<&'a Json>) {
    let Some((&e, rest)) = y.split_first() else { return };
    picked.push(e);
    if path.len() >= limit { return }
    let mut matroids = e.list("in");
    if matroids.is_empty() { matroids.push("") } // The free matroid of erratum 2, which spans nothing else.
    for i in matroids {
        let path = [path, &[(i, e)]].concat();
        let j_i = || path.iter().filter(|step| step.0 == i).map(|step| step.1);
        let mut unspanned = rest.to_vec();
        unspanned.retain(|&x| !x.list("in").contains(&i) || independent(i, j_i().chain([x])));
        guess(&path, &unspanned, limit, picked);
    }
}

/// A joint k-representative set for elements that are no loops, where `limit` is (k − 1)ℓ.
fn repset(mut elements: Vec<Json>, limit: usize) -> Vec<Json> {
    elements.sort_by_key(|e| -e.int("weight")); // Stable, so among equal weights the earlier element wins.
    let mut picked = vec![];
    guess(&[], &elements.iter().collect::<Vec<_>>(), limit, &mut picked);
    elements.iter().filter(|&e| picked.iter().any(|&p| std::ptr::eq(p, e))).cloned().collect()
}

fn solve(case: &Json) -> Vec<Json> {
    let limit = ((case.int("k") - 1) * case.int("ell")) as usize;
    if case.get("task").is("repset") {
        return repset(case.get("elements").items.iter().filter(|e| !is_loop(e)).cloned().collect(), limit);
    }
    let mut kept = vec![];
    loop {
        let arrival = exchange(r#""op":"next","keep""#, &kept);
        if arrival.get("op").is("end") { return kept }
        let e = arrival.get("element");
        if !is_loop(e) { kept = repset([kept, vec![e.clone()]].concat(), limit) }
    }
}

fn main() {
    receive();
    println!(r#"{{"op":"hello","name":"repset.rs","tasks":["repset","streaming-repset"]}}"#);
    let mut case = receive();
    loop {
        case = if case.get("tags").items.iter().any(|tag| tag.is("numbers")) {
            println!(r#"{{"op":"skip","reason":"weights are 64-bit integers"}}"#);
            receive()
        } else {
            exchange(r#""op":"result","elements""#, &solve(&case))
        };
    }
}
