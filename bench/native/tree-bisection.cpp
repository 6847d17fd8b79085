// The peer for large trees: bisection with Algorithm 1 in doubles. It is not exact and gives no evidence.
// Reads n, k, n weights and n - 1 edges "a b weight". Prints the seconds after reading, and the optimum.
#include <chrono>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <vector>

int main(int, char** argv) {
  std::ifstream in(argv[1]);
  int n, k;
  in >> n >> k;
  std::vector<double> weight(n);
  for (double& w : weight) in >> w;
  std::vector<std::vector<std::pair<int, double>>> around(n);
  for (int e = 1, a, b, c; e < n && in >> a >> b >> c; e++) {
    around[a].push_back({b, c});
    around[b].push_back({a, c});
  }

  auto start = std::chrono::steady_clock::now();
  struct Node { int vertex, parent; double weight, edge; };
  std::vector<Node> order{{0, 0, weight[0], 0}};
  for (int i = 0; i < n; i++)
    for (auto [u, c] : around[order[i].vertex])
      if (u != order[order[i].parent].vertex) order.push_back({u, i, weight[u], c});

  double low = 1e-30, high = 1e30;
  while (high > low * (1 + 1e-10)) {
    double bound = std::sqrt(low * high);
    std::vector<double> carried(n);
    int found = 0;
    for (int i = n - 1; i >= 0; i--) {
      double excess = carried[i] - bound * order[i].weight;
      bool closes = excess + order[i].edge <= 0;
      found += closes;
      carried[order[i].parent] += closes || excess > order[i].edge ? order[i].edge : excess;
    }
    (found >= k ? high : low) = bound;
  }
  std::printf("%f %.15g\n", std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(), high);
}
