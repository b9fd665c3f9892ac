// Valid 3-colourings by the paper's four conditions, tried one by one. For small graphs.
#pragma once

#include "engine/count/listing.hpp"

namespace ped {

/// Whether the conditions hold at one vertex.
bool is_valid_at(const Adjacency& neighbours, const Colouring& colouring, int v);
bool is_valid_colouring(const Graph& graph, const Colouring& colouring);

/// Calls `visit` with all 3^n colourings, valid or not.
void for_each_assignment(int order, const std::function<void(const Colouring&)>& visit);

std::vector<Colouring> valid_colourings(const Graph& graph);

/// The number of PED-sets, for graphs of any size.
Count ped_count(const Graph& graph, const StopToken& stop = {});

/// The number of PED-sets in which `v` has this colour, by listing them.
Count count_with_colour(const Graph& graph, int v, Colours colour);

}  // namespace ped
