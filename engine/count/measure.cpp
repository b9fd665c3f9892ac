#include "engine/count/measure.hpp"

#include "engine/count/witnesses.hpp"

namespace ped {

void add(Shifted& sum, const Shifted& term) {
  if (is_zero(term)) return;
  if (is_zero(sum)) {
    sum = term;
  } else if (sum.shift >= term.shift) {
    sum.digits <<= sum.shift - term.shift;
    sum.digits += term.digits;
    sum.shift = term.shift;
  } else {
    sum.digits += term.digits << (term.shift - sum.shift);
  }
}

void add_product(Shifted& sum, const Shifted& a, const Shifted& b) {
  Shifted product{a.digits * b.digits, a.shift + b.shift};
  if (is_zero(sum)) {
    sum = std::move(product);
  } else {
    add(sum, product);
  }
}

void add(Saving& sum, const Saving& term) {
  if (!term.possible) return;
  if (!sum.possible || term.weight > sum.weight) {
    sum = term;
  } else if (term.weight == sum.weight && sum.witnesses != nullptr) {
    sum.sets = sum.witnesses->either(sum.sets, term.sets);
  }
}

void add_product(Saving& sum, const Saving& a, const Saving& b) {
  const Weight weight = a.weight + b.weight;
  if (!a.possible || !b.possible || (sum.possible && weight < sum.weight)) return;
  const int sets = a.witnesses != nullptr ? a.witnesses->both(a.sets, b.sets) : 0;
  add(sum, Saving{weight, a.witnesses, sets, true});
}

void add(Optimum& sum, const Optimum& term) {
  if (is_zero(term)) return;
  if (is_zero(sum) || term.saving > sum.saving) {
    sum = term;
  } else if (term.saving == sum.saving) {
    sum.sets += term.sets;
  }
}

void add_product(Optimum& sum, const Optimum& a, const Optimum& b) {
  const int saving = a.saving + b.saving;
  if (is_zero(a) || is_zero(b) || (!is_zero(sum) && saving < sum.saving)) return;
  if (std::exchange(sum.saving, saving) != saving) sum.sets = 0;
  add_product(sum.sets, a.sets, b.sets);
}

}  // namespace ped
