"""Writes seeded random graphs with networkx, NumPy, SciPy and pandas, and prints what each file should hold."""
import json
import random

import networkx as nx
import numpy as np
import pandas as pd
import scipy.io


def save(path, value):
    with open(path, "w", encoding="utf8") as file:
        print(value, file=file)


def dense(g):
    return nx.to_numpy_array(g)


# Each writer has its extension, and whether the file keeps the names and the weights.
writers = [
    ("edgelist", True, True, nx.write_edgelist),
    ("csv", True, True, lambda g, path: nx.write_edgelist(g, path, delimiter=",")),
    ("txt", True, True, nx.write_weighted_edgelist),
    ("txt", True, False, nx.write_adjlist),
    ("gml", True, True, nx.write_gml),
    ("graphml", True, True, nx.write_graphml_xml),
    ("gexf", True, True, nx.write_gexf),
    ("net", True, True, nx.write_pajek),
    ("json", True, True, lambda g, path: save(path, json.dumps(nx.node_link_data(g)))),
    ("txt", True, True, lambda g, path: save(path, g.edges(data=True))),
    ("txt", True, False, lambda g, path: save(path, repr(g.edges))),
    ("csv", True, True, lambda g, path: nx.to_pandas_edgelist(g).to_csv(path)),
    ("txt", True, True, lambda g, path: save(path, nx.to_pandas_edgelist(g).to_string())),
    ("csv", True, True, lambda g, path: nx.to_pandas_adjacency(g).to_csv(path)),
    ("csv", True, True, lambda g, path: nx.to_pandas_adjacency(g).to_csv(path, index=False)),
    ("txt", True, True, lambda g, path: save(path, nx.to_pandas_adjacency(g).to_string())),
    ("txt", False, True, lambda g, path: np.savetxt(path, dense(g))),
    ("txt", False, True, lambda g, path: save(path, dense(g))),
    ("txt", False, True, lambda g, path: save(path, repr(dense(g)))),
    ("mtx", False, True, lambda g, path: scipy.io.mmwrite(path, nx.to_scipy_sparse_array(g))),
]

random.seed(1)
expected = {}
for i, naming in enumerate([lambda v: v, lambda v: f"n{v}", lambda v: "Oslo Lima Bern Riga Doha Suva Apia Baku".split()[v]] * 2):
    g = nx.relabel_nodes(nx.connected_watts_strogatz_graph(8, 2 + 2 * (i % 2), 0.5, seed=i), naming)
    for a, b in g.edges:
        g[a][b]["weight"] = random.randint(1, 20) / 4
    for j, (extension, named, weighted, write) in enumerate(writers):
        path = f"{i}-{j}.{extension}"
        write(g, path)
        ids = {v: str(v if named else position + 1) for position, v in enumerate(g)}
        expected[path] = [[ids[a], ids[b], w if weighted else 1] for a, b, w in g.edges(data="weight")]
print(json.dumps(expected))
