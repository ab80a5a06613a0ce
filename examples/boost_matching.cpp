// Boost's maximum_weighted_matching, as a solver of the problem `matching`. That of Boost 1.74 fails.
//
// Run:  g++ -o boost_matching examples/boost_matching.cpp && matchoid conform -- ./boost_matching

#define BOOST_BIND_GLOBAL_PLACEHOLDERS  // or Boost's JSON reader warns of its own code
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_weighted_matching.hpp>
#include <boost/property_tree/json_parser.hpp>
#include <iostream>

using namespace boost;
using Graph = adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, long long>>;

int main() {
    for (std::string line; std::getline(std::cin, line);) {
        property_tree::ptree message;
        std::istringstream text(line);
        read_json(text, message);
        if (message.get<std::string>("op") == "hello") {
            std::cout << R"({"op":"hello","name":"Boost","tasks":["max-weight"],"problem":"matching"})" << std::endl;
            continue;
        }
        Graph graph(message.get<std::size_t>("graph.vertices"));
        for (const auto& edge : message.get_child("graph.edges")) {
            std::vector<long long> numbers;
            for (const auto& number : edge.second) numbers.push_back(std::stoll(number.second.data()));
            add_edge(numbers[0], numbers[1], numbers[2], graph);
        }
        std::vector<Graph::vertex_descriptor> mate(num_vertices(graph));
        maximum_weighted_matching(graph, mate.data());

        std::string pairs;
        for (std::size_t v = 0; v < mate.size(); ++v)
            if (mate[v] != Graph::null_vertex() && v < mate[v])
                pairs += (pairs.empty() ? "[" : ",[") + std::to_string(v) + "," + std::to_string(mate[v]) + "]";
        std::cout << R"({"op":"result","edges":[)" << pairs << "]}" << std::endl;
    }
}
