"""The pages in a real browser. A script is added to each, which acts as a reader would and reports what it sees."""

import html
import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
QUIET = (
    "--headless --disable-gpu --disable-quic --no-first-run "
    "--disable-background-networking --disable-component-update --disable-sync"
)
NASTY = ["<img src=x onerror=document.title='hacked'>", "</script><!--", "a&amp;b {{ 7 }}"]
needs_browser = pytest.mark.skipif(not CHROMIUM, reason="no Chromium")


def browse(script):
    page = Path("page.html").resolve()
    probe = f"""<script>
        const texts = (selector) => all(selector).filter((x) => x.offsetParent).map((x) => x.textContent.trim());
        const choose = (id, text) => {{
            one(id).value = [...one(id).options].find((option) => option.text === text).value;
            one(id).dispatchEvent(new Event("change"));
        }};
        const seen = (() => {{ {script} }})();
        document.body.innerHTML = "<pre></pre>";
        document.body.firstChild.textContent = JSON.stringify(seen);
    </script></body>"""
    page.write_text(page.read_text().replace("</body>", probe))
    flags = [*QUIET.split(), f"--user-data-dir={page.parent / 'profile'}", *["--no-sandbox"] * (os.geteuid() == 0)]
    dom = subprocess.run(
        [CHROMIUM, *flags, "--dump-dom", page.as_uri()], capture_output=True, text=True, timeout=120
    ).stdout
    return json.loads(html.unescape(re.search(r"<pre>(.*)</pre>", dom)[1]))


@needs_browser
def test_choosing_a_pair_lights_its_path(cli):
    cli("explain pairs.csv --task repset --k 2 --witness oak--elm,ash--yew --html page.html")
    first, second, steps, folded = browse("""
        const lit = () => all(".lit").map((call) => call.id).concat(texts(".exchange .chip"));
        const first = lit();
        choose("b", "box--yew"); choose("B", "{oak--fir, box--yew}");
        const second = lit(), steps = texts("#steps b");
        all(".fold")[0].click();
        return [first, second, steps, texts(".call").length];
    """)
    assert first == ["call1", "call2", "call4", "ash--yew"]
    assert second == ["call1", "call5", "call7", "ash--yew"]
    assert [label.split(",")[0] for label in steps] == [
        "Definition 3.3.",
        "Lemmas 3.4 and 3.5",
        "Lemmas 3.4 and 3.5",
        "Lemma 3.5 and Theorem 3.6",
    ]
    assert folded == 1


@needs_browser
def test_stepping_through_a_stream_with_hostile_names(cli):
    elements = [{"id": name, "weight": j, "in": {name: True, "all": True}} for j, name in enumerate(NASTY)]
    Path("x.json").write_text(
        json.dumps({"format": "matchoid/1", "default_matroid": {"type": "uniform", "rank": 1}, "elements": elements})
    )
    cli("explain x.json --task streaming-repset --k 1 --html page.html")
    assert browse("""
        one("back").click();
        return [texts(".chip.new"), texts(".chip.gone"), texts("th .chip"), document.images.length, document.title];
    """) == [[f"{NASTY[1]} 1"], [f"{NASTY[0]} 0"], NASTY, 0, "StreamingRepSet at ℓ = 2, k = 1"]


@needs_browser
def test_figure_1_grows_arrival_by_arrival(cli):
    cli("explain figure1.jsonl --task oracle-coverage --z 4 --html page.html")
    nodes, last, later = browse("""
        const last = [texts("p.now .shared0"), texts("p.now .shared1")];
        one("time").value = 6; one("on").click();
        return [all(".node").map((node) => node.querySelectorAll(".part").length), last, all("li.later").length];
    """)
    assert (nodes, last, later) == ([4] * 7, [["b1"], ["d2"]], 4)


@needs_browser
def test_each_coloring_has_a_row_for_each_set_of_colors(cli):
    cli("explain sensors.json --task coverage-kernel --z 2 --html page.html")
    assert browse('return [all("details").length, texts("details:first-of-type .colors")];') == [
        4,
        ["∅", "0", "1", "01"],
    ]


@pytest.mark.parametrize("task", ["repset --k", "streaming-repset --k", "oracle-coverage --z", "coverage-kernel --z"])
def test_a_page_fetches_nothing_and_escapes_names(cli, task):
    names = [*NASTY, "\x1b[2J"]
    elements = [{"id": name, "points": [name], "in": {name: True}} for name in names]
    Path("x.json").write_text(
        json.dumps({"format": "matchoid/1", "default_matroid": {"type": "uniform", "rank": 1}, "elements": elements})
    )
    text = cli(f"explain x.json --task {task} 2 --html page.html").out
    page = Path("page.html").read_text()
    assert not re.search(r"<(img|link|iframe)|<script[^>]* src|https?:|url\(|@import|<!--|\x1b", page)
    assert "&lt;img" in page
    assert "\x1b" not in text
