"""Stops on a network against NetworkX, and the files for maps against their own libraries."""

import csv
import itertools
import pickle
import random
from fractions import Fraction

import geojson
import gpxpy
import networkx as nx
import pandas as pd
import pytest

import nmtsp

pytestmark = pytest.mark.filterwarnings("ignore::nmtsp.Note")

STOPS = [1031, 1000, 1017, 1005, 1034, 1022]


def town():
    """Streets as OSMnx has them: ids, degrees, long decimals, one-way and parallel edges."""
    rng = random.Random(1)
    graph = nx.MultiDiGraph(crs="epsg:4326")
    for x, y in itertools.product(range(6), repeat=2):
        graph.add_node(1000 + 6 * x + y, x=13.4 + x / 1000, y=52.5 + y / 1000)
    for (x, y), (to_x, to_y) in nx.grid_2d_graph(6, 6).to_directed().edges:
        if x != 2 or y < to_y or x != to_x:
            for _ in range(rng.choice([1, 1, 2])):
                graph.add_edge(1000 + 6 * x + y, 1000 + 6 * to_x + to_y, length=rng.uniform(1, 99))
    return graph


def length(graph, u, v):
    return min(Fraction(str(edge["length"])) for edge in graph[u][v].values())


def best(graph, orders):
    paths = dict(nx.all_pairs_dijkstra_path_length(graph, weight="length"))
    return min(sum(paths[u][v] for u, v in itertools.pairwise(order)) for order in orders)


@pytest.mark.parametrize("form", ["graph", "graphml", "frame", "csv"])
@pytest.mark.parametrize("listed", [True, False])
def test_the_walk_through_the_stops_is_the_lightest(form, listed, tmp_path):
    graph = town()
    frame = nx.to_pandas_edgelist(graph)
    nx.write_graphml(graph, tmp_path / "town.graphml")
    frame.to_csv(tmp_path / "town.csv", index=False)
    (tmp_path / "stops.txt").write_text("".join(f"{stop}\n" for stop in STOPS))
    data = {"graph": graph, "frame": frame}.get(form, tmp_path / f"town.{form}")
    stops = iter(STOPS) if listed else tmp_path / "stops.txt"

    result = nmtsp.solve(data, stops=stops, weight="length", start=1017, end=1000)

    inner = itertools.permutations(set(STOPS) - {1017, 1000})
    assert result.weight == pytest.approx(best(graph, ((1017, *way, 1000) for way in inner)))
    walk = [int(place) for place in result.walk_labels]
    assert [int(place) for place in result.labels] == STOPS
    assert (walk[0], walk[-1]) == (1017, 1000)
    assert result.weight == float(sum(length(graph, *leg) for leg in itertools.pairwise(walk)))
    passed = iter(walk)
    assert all(int(stop) in passed for stop in result.tour_labels)
    verdict = nmtsp.verify(data, result, strict=True)
    assert verdict and any("walk" in sentence for sentence in verdict.checked)
    assert "<svg" in pickle.loads(pickle.dumps(result)).svg()


def test_a_closed_road_lengthens_the_walk():
    ring = nx.cycle_graph("abcdef")
    assert nmtsp.solve(ring, weight="none", stops=["a", "c"]).weight == 4
    detour = nmtsp.solve(ring, weight="none", stops=["a", "c"], exceptions={("b", "c"): 99})
    assert detour.walk_labels == list("afedcdef")


@pytest.mark.parametrize(
    ("keywords", "error", "message"),
    [
        ({"stops": [1000, 3]}, nmtsp.InputError, "3 is not the label of one place"),
        ({"stops": []}, nmtsp.InputError, "one or more"),
        ({"stops": STOPS, "start": 1}, nmtsp.InputError, "1 is not the label of one stop"),
        ({"stops": [*STOPS, "isle"]}, nmtsp.NoTourError, "stop isle cannot be reached"),
    ],
)
def test_a_wrong_stop_is_named(keywords, error, message):
    graph = town()
    graph.add_node("isle")
    with pytest.raises(error, match=message):
        nmtsp.solve(graph, weight="length", **keywords)


def written(folder, data=None, **keywords):
    files = [folder / f"route.{ending}" for ending in ("geojson", "gpx", "csv")]
    result = nmtsp.solve(data, output=files, **keywords)
    texts = [file.read_text(encoding="utf-8") for file in files]
    collection = geojson.loads(texts[0])
    assert collection.is_valid
    rows = list(csv.DictReader(texts[2].splitlines()))
    return result, collection["features"], gpxpy.parse(texts[1]), rows


def test_the_files_for_maps_follow_the_streets(tmp_path):
    graph = town()
    result, (line, *points), gpx, rows = written(tmp_path, graph, stops=STOPS, weight="length")

    def at(places):
        return [pytest.approx([graph.nodes[v]["x"], graph.nodes[v]["y"]], abs=1e-9) for v in places]

    walk, tour = result.walk_labels, result.tour_labels
    assert line["geometry"]["coordinates"] == at([*walk, walk[0]])
    assert [point["geometry"]["coordinates"] for point in points] == at(tour)
    assert [[p.longitude, p.latitude] for p in gpx.walk(only_points=True)] == at([*walk, walk[0]])
    assert [[p.longitude, p.latitude] for p in gpx.routes[0].points] == at([*tour, tour[0]])
    assert [[float(row["longitude"]), float(row["latitude"])] for row in rows] == at(walk)
    assert [int(row["label"]) for row in rows if row["stop"]] == tour
    assert float(sum(Fraction(row["weight_to_next"]) for row in rows)) == result.weight


def test_names_stay_text_and_a_line_is_cut_at_the_date_line(tmp_path):
    names = ["Suva & <b>", 'Apia "é"', "Nukuʻalofa", "Funafuti"]
    places = pd.DataFrame(
        {"name": names, "lat": [-18.1, -13.8, -21.1, -8.5], "lon": [178.4, -171.8, -175.2, 179.2]}
    )
    result, (line, *points), gpx, _ = written(tmp_path, points=places)
    assert sorted(result.tour_labels) == sorted(names)
    assert [point["properties"]["name"] for point in points] == result.tour_labels
    assert [point.name for point in gpx.waypoints] == result.tour_labels
    assert gpx.routes[0].length() / 1000 == pytest.approx(result.weight, rel=0.01)
    assert not gpx.tracks
    parts = line["geometry"]["coordinates"]
    assert line["geometry"]["type"] == "MultiLineString" and len(parts) == 3
    assert all(abs(a[0] - b[0]) < 20 for part in parts for a, b in itertools.pairwise(part))


def test_a_plane_is_no_globe(tmp_path):
    with pytest.raises(nmtsp.InputError, match="not read as degrees"):
        nmtsp.solve(points=[[0, 0], [1, 2], [3, 1]], output=tmp_path / "route.gpx")
