from fractions import Fraction

import pytest

from matchoid.formats.load import load

SAME_GRAPH = {
    "clean": "source,target,weight\nAnn,Bob,2.5\nBob,Cid,1200\n",
    "no header": "Ann,Bob,2.5\nBob,Cid,1200",
    "tabs": "Ann\tBob\t2.5\nBob\tCid\t1.2e3\n",
    "white space": "  Ann   Bob\t2.5\nBob Cid 1200  \n",
    "bars": "Ann|Bob|5/2\nBob|Cid|+1200\n",
    "tabs as padding": "Ann,\tBob,\t2.5\nBob,\tCid,\t1200\n",
    "decimal commas": "Ann;Bob;2,5\nBob;Cid;1200,0\n",
    "grouped by points": "Source;Target;Weight\nAnn;Bob;2,5\nBob;Cid;1.200\n",
    "grouped by commas": 'Ann,Bob,2.5\nBob,Cid,"1,200"\n',
    "declared delimiter": "sep=:\nAnn:Bob:2.5\nBob:Cid:1200\n",
    "case, order, padding": " WEIGHT (kg) , Target,SOURCE\n2.5, Bob ,Ann\n1200,Cid , Bob\n",
    "extra columns": ',Source,Type,Target,Year,Weight,Note\n0,Ann,x,Bob,1999,2.5,"a\n\nb"\n1,Bob,x,Cid,2001,1200\n',
    "all quoted": '"from" , "to" , "w"\n"Ann" , "Bob" , "2.5"\n"Bob" , "Cid" , "1200"\n',
    "title and blank rows": "Friends,,\nMade by,Eve\n,,\nsource,target,weight,\nAnn,Bob,2.5,\n\nBob,Cid,1200,\n,,\n",
    "title without a header": "Friends\nAnn,Bob,2.5\nBob,Cid,1200\n",
    "sentence as a title": "Flights from Oslo to Rome\nAnn Bob 2.5\nBob Cid 1200\n",
    "comments": '# a 5" disk\n% more\nAnn,Bob,2.5\n# Ann,Cid,9\nBob,Cid,1200\n',
    "header in a comment": "# weight source target\n2.5 Ann Bob\n1200 Bob Cid\n",
    "header that comes again": "source,target,weight\nAnn,Bob,2.5\n\ufeffsource,target,weight\nBob,Cid,1200\n",
    "unfamiliar ends": "weight,hero1,hero2\n2.5,Ann,Bob\n1200,Bob,Cid\n",
    "likely weight": "id,src,dst,score\n1,Ann,Bob,2.5\n2,Bob,Cid,1200\n",
    "likely weight beside any ends": "hero a,hero b,score\nAnn,Bob,2.5\nBob,Cid,1200\n",
    "NetworkX": "Ann Bob {'weight': 2.5}\nBob Cid {'weight': 1200}\n",
    "more attributes": "Ann Bob {'weight': 2.5, 'c': 'x, }'}\nBob Cid {'at': {'weight': 1}, 'weight': 1200}\n",
    "typed attributes": "Ann,Bob,{'weight': Fraction(5, 2)}\nBob,Cid,{'weight': np.float64(1200.0)}\n",
    "R": '"from" "to" "weight"\n"1" "Ann" "Bob" 2.5\n"2" "Bob" "Cid" 1200\n',
    "unnamed weight": "source,target,\nAnn,Bob,2.5\nBob,Cid,1200\n",
}


@pytest.mark.parametrize("case", SAME_GRAPH)
def test_an_ordinary_file_reads_as_a_clean_one(weights, case):
    assert list(weights(SAME_GRAPH[case]).items()) == [("Ann--Bob", Fraction(5, 2)), ("Bob--Cid", 1200)]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("source,target\n", {}),
        ("Source,Target\nAnn,Bob\n", {"Ann--Bob": 1}),
        ("Ann,Bob\nBob,Cid\n", {"Ann--Bob": 1, "Bob--Cid": 1}),
        ("a b\nc d\n", {"a--b": 1, "c--d": 1}),
        ("Ann,Bob,9\nCid,Dan,4\n", {"Ann--Bob": 9, "Cid--Dan": 4}),
        ("Ann,Bob,2000\nCid,Dan,1500\nDan,Eve,1800\n", {"Ann--Bob": 2000, "Cid--Dan": 1500, "Dan--Eve": 1800}),
        ("v1,v2\nv3,v4\n", {"v1--v2": 1, "v3--v4": 1}),
        ("a1 b1\nc1 d1\n", {"a1--b1": 1, "c1--d1": 1}),
        ("source,target\na,b\nSource,Target\nc,d\n", {"a--b": 1, "c--d": 1}),
        ("u,v\nU,V\nV,W\n", {"U--V": 1, "V--W": 1}),
        ("a b {}\nc d {'weight': 4}\n", {"a--b": 1, "c--d": 4}),
        ("a b {'color': 'red', 'source': 'x'}\n", {"a--b": 1}),
        ("source\ttarget\tdata\tweight\na\tb\t{'x': 1}\t3\n", {"a--b": 3}),
        ('"from" "to"\n"1" 5 6\n"3" 7 8\n', {"5--6": 1, "7--8": 1}),
        ("% sym posweighted\n% 1 2 2\n1 2 5 \n", {"1--2": 5}),
        ("n1 n2\nn3 n4\n", {"n1--n2": 1, "n3--n4": 1}),
        ("left,right\n1,2\n", {"1--2": 1}),
        ("a,b,weight\na,b,4\n", {"a--b": 4}),
        ("u,v,3\nx,y,2\n", {"u--v": 3, "x--y": 2}),
        ("a b\nu v\n", {"a--b": 1, "u--v": 1}),
        ("source,target,5\nsource,a,2\n", {"source--target": 5, "source--a": 2}),
        ("# Nodes: 2 Edges: 1\n# FromNodeId\tToNodeId\n0\t7\n", {"0--7": 1}),
        ("Source,Target,Type,Id\nAnn,Bob,Undirected,7\n", {"Ann--Bob": 1}),
        ('"Lee, ""Al""",李,−3\n', {'Lee, "Al"--李': -3}),
        ('"New York" Rome 3\n', {"New York--Rome": 3}),
        ("Lee, A\tKim, B\t3\n", {"Lee, A--Kim, B": 3}),
        ("Lee, A;Kim, B;3\n", {"Lee, A--Kim, B": 3}),
        ("01,2,1.234\n", {"01--2": Fraction("1.234")}),
    ],
)
def test_files_that_settle_their_own_doubts(weights, content, expected):
    assert weights(content) == expected


@pytest.mark.parametrize(
    ("content", "flag", "options", "expected"),
    [
        ("from,to,km\na,b,5\n", "--columns", {"columns": "from,to,KM"}, {"a--b": 5}),
        ("from,to,km\na,b,5\n", "--columns", {"columns": "from,to"}, {"a--b": 1}),
        ("from,to,fee\na,b,$5\n", "--columns", {"columns": [1, 2]}, {"a--b": 1}),
        ("from,to,score,year\na,b,5,9\n", "--columns", {"columns": "1,2,3"}, {"a--b": 5}),
        ("from,to,weight,Weight\na,b,5,9\n", "--columns", {"columns": "1,2,4"}, {"a--b": 9}),
        ("km,here,there\n5,1,2\n", "--columns", {"columns": "here,there,km"}, {"1--2": 5}),
        ("9 a b 5\n", "--columns", {"columns": [2, 3, 4]}, {"a--b": 5}),
        ("a b {'cost': 9}\n", "--columns 1,2,cost", {"columns": "1,2,cost"}, {"a--b": 9}),
        ("source,target\na,b,3\n", "--columns", {"columns": "1,2,3"}, {"a--b": 3}),
        ("from to weight\n1 a b 3\n", "--columns", {"columns": "2,3,4"}, {"a--b": 3}),
        ("Country,Capital\nFrance,Paris\n", "--header", {"header": True}, {"France--Paris": 1}),
        ("Ann,Bob\nCid,Dan\n", "--no-header", {"header": False}, {"Ann--Bob": 1, "Cid--Dan": 1}),
        ("exporter,importer,2020\nUS,CN,3\n", "--header", {"header": True, "columns": "1,2,3"}, {"US--CN": 3}),
        ("Cat,Dog,2024\nAl,Bob,3\nAl,Cy,4\n", "--header", {"header": True}, {"Al--Bob": 3, "Al--Cy": 4}),
        ("hero,friend\nAnn,Bob\n", "--header", {"header": True}, {"Ann--Bob": 1}),
        ("Sender,Zone\nAnn,Bob\n", "--header", {"header": True}, {"Ann--Bob": 1}),
        ("cat,dog\nAnn,Bob\n", "--header", {"header": True}, {"Ann--Bob": 1}),
        ("Cat,Dog\nAnn,Bob\nAnn,Cid\n", "--header", {"header": True}, {"Ann--Bob": 1, "Ann--Cid": 1}),
        ("2 2 1\n1 2 5\n", "--header", {"header": True, "columns": "1,2,3"}, {"1--2": 5}),
        ("u,v\nv,w\n", "--no-header", {"header": False}, {"u--v": 1, "v--w": 1}),
        ("a,b\nsource,target\n", "--no-header", {"header": False}, {"a--b": 1, "source--target": 1}),
        ("source,target,2020\na,b,5\n", "--header", {"header": True, "columns": "1,2,3"}, {"a--b": 5}),
        ("0,1,2\nAnn,Bob,5\n", "--header", {"header": True, "columns": "1,2,3"}, {"Ann--Bob": 5}),
        ("3 2\n1 2\n2 3\n", "--header", {"header": True}, {"1--2": 1, "2--3": 1}),
        ("a;b;1.234\n", "--decimal", {"decimal": ","}, {"a--b": 1234}),
        ("a;b;1,234\n", "--decimal", {"decimal": ","}, {"a--b": Fraction("1.234")}),
        ('a,b,"1,234"\n', "--decimal", {"decimal": "."}, {"a--b": 1234}),
        ("a b 1,5\n", "--delimiter", {"delimiter": "space"}, {"a--b": Fraction(3, 2)}),
        ("1 2\t5\n", "--delimiter", {"delimiter": "space"}, {"1--2": 5}),
        ("a,b,1\n#x,b,2\n", "--comment", {"comment": "none"}, {"a--b": 1, "#x--b": 2}),
        ("a,b,1\n#x,b,2\n", "--comment", {"comment": "#"}, {"a--b": 1}),
        ("#x,#y,2\n", "--comment", {"comment": "none"}, {"#x--#y": 2}),
    ],
)
def test_a_doubt_names_the_flag_that_settles_it(refusal, weights, content, flag, options, expected):
    assert flag in refusal(content)
    assert weights(content, **options) == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("a,b,1\nb,c,1e\n", "line 2: the weight must be a finite number, not '1e'"),
        ("a,b,1\nb,c,NaN\n", "line 2: the weight must be a finite number, not 'NaN'"),
        ("# Nodes: 3 Edges: 2\n0\t1\n", "line 2: the file ends after 1, but line 1 declares 2 edges"),
        ("% sym unweighted\n% 2 3 3\n1 2\n", "line 3: the file ends after 1, but line 2 declares 2 edges"),
        ("a,b,n/a\nb,c,1\n", "line 1: the weight must be a finite number"),
        ("Ann,Bob,5x\nCid,Dan,1\n", "line 1: 'Ann, Bob, 5x' may be a header or an edge"),
        ("a,b,1e99999\n", "line 1: the weight has an exponent beyond the limit"),
        ("a;b;1,5\nb;c;2.5\n", "line 2: the weight '2.5' does not fit the decimal mark ','"),
        ("source,target,weight\na,b,\nb,c,2\n", "line 2: the weight (column 3) is missing"),
        ("source,target,weight\na,b,1\nTotal,,1\n", "line 3: the target (column 2) is missing"),
        ("source,target,weight\na,b,1,5\n", "line 2: 4 columns, but line 1 has 3"),
        ("Ann Bob 9\nBob,Cid,2\n", "line 1: 'Ann Bob 9' may be a title, or an edge with another delimiter"),
        ("Ann Bob 9\nCid,Dan,2\n", "line 1: 'Ann Bob 9' may be a title, or an edge with another delimiter"),
        ("New York Boston 9\nParis Lyon 4\n", "line 1: 'New, York, Boston, 9' may be a title, or an edge"),
        ("1 2 # x\n3 4\n", "line 1: '1, 2, #, x' may be a title, or an edge"),
        ("New York Rome {'weight': 1, 'c': 2}\n", "line 1: expected two names"),
        ("a b {'weight': 1, 'col", "line 1: the attributes"),
        ("source,target,weight,\na,b,1,5\n", "line 2: 4 columns, but line 1 has 3"),
        ("2 3\n7 8 9\n2 2 1\n1 2\n", "the text fits --format orlib"),
        ("2 4\n1 2 3\n3 4\n", "the text fits --format hgr"),
        ("4 3 1\n9 1 2\n8 2 3\n7 1 3\n6 1 2\n", "the text fits --format hgr"),
        ("a,b\nb,c,3\n", "line 2: 3 columns, but line 1 has 2"),
        ("source,target,weight,kind\na,b,15,x\nb,c,1", "line 3: 3 columns, but line 1 has 4; the file seems cut short"),
        ("a b 1\nb 2\nc d 3\n", "line 2: 2 columns, but line 1 has 3"),
        ('source,target,note\na,b,"x\ny"\nb,"c', "line 4: the quote that opens column 2 is not closed"),
        ('x,y,1\n"a,b,1\nc",d,2\n', "line 2: the source 'a,b,1\\nc' runs over a line break"),
        ("a,b,1\nsource,target,weight\nb,c,2\n", "line 2: 'source, target, weight' may be a header or an edge"),
    ],
)
def test_a_fault_has_its_line(refusal, content, message):
    assert refusal(content).startswith(message)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"columns": "source,target,wieght"}, "did you mean 'weight'?"),
        ({"columns": "1,2,4"}, "'4', which is no column"),
        ({"columns": "1,1"}, "one column twice"),
        ({"columns": "1"}, "--columns must be"),
        ({"delimiter": ""}, "--delimiter must be"),
        ({"decimal": ";"}, "--decimal must be"),
    ],
)
def test_a_bad_option(refusal, options, message):
    assert message in refusal(SAME_GRAPH["clean"], **options)


def test_the_feasible_sets_are_the_matchings(write):
    notes = []
    instance = load(write("a,b,1\nb,a,2\na,b,3\nc,c,9\nc,self loops,1\nA,d,1\n"), note=notes.append)
    assert instance.elements == ("a--b", "b--a", "a--b #2", "c--c", "c--self loops", "A--d")
    assert instance.ell == 2
    assert instance.is_feasible(["a--b #2", "c--self loops", "A--d"])
    assert not any(map(instance.is_feasible, (["c--c"], ["a--b", "b--a"], ["a--b", "a--b #2"])))
    loops, parallel, lookalikes = notes
    assert "1 self loop" in loops
    assert "2 repeated or reversed edges" in parallel
    assert "'a' and 'A'" in lookalikes


def test_the_sides_of_a_konect_graph_are_numbered_separately(write):
    instance = load(write("% bip unweighted\n1 1\n1 2\n2 1\n"))
    assert instance.is_feasible(["1--1"])
    assert instance.is_feasible(["1--2", "2--1"])
    assert not instance.is_feasible(["1--1", "1--2"])


def test_ids_stay_unique_whatever_the_names(weights):
    ids = weights("a,b #2,1\na,b,2\na,b,3\na--b,c,4\na,b--c,5\n")
    assert ids == {"a--b #2": 1, "a--b": 2, "a--b #3": 3, "a--b--c": 4, "a--b--c #2": 5}


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ("title and blank rows", "2 title lines skipped"),
        ("likely weight", "taken from 'score'"),
        ("comments", "shaped like an edge"),
        ("grouped by points", "grouped thousands"),
        ("unfamiliar ends", "read as a header"),
    ],
)
def test_each_rule_is_noted(weights, case, words):
    notes = []
    weights(SAME_GRAPH["clean"], note=notes.append)
    weights(SAME_GRAPH[case], note=notes.append)
    assert [words in note for note in notes] == [True]
