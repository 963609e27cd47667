// PYTABU: statistics over events (manual 15.5).
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "analysed_lines.hpp"
#include "dodona/analysis/statistics.hpp"
#include "dodona/core/pdg.hpp"
#include "dodona/core/units.hpp"
#include "messages.hpp"

namespace dodona::legacy {
namespace {

/// One line of a table, as /PYJETS/ takes it: K(I,3) to K(I,5), and then P and V.
struct Row {
  std::array<int, 3> k{};
  std::array<double, 10> values{};
};

/// Sums over events, by a key and a column.
struct Table {
  struct Sums {
    std::array<double, 10> values{};
    std::array<double, 10> squares{};
  };

  void add(const std::vector<int>& key, std::size_t column, double value = 1) {
    rows[key].values[column] += value;
    rows[key].squares[column] += value * value;
  }
  [[nodiscard]] double mean(const Sums& sums, std::size_t column) const { return sums.values[column] / events; }
  [[nodiscard]] double error(const Sums& sums, std::size_t column) const {
    return clamped_sqrt((sums.squares[column] / events - square(mean(sums, column))) / events);
  }

  int events = 0;
  std::map<std::vector<int>, Sums> rows;
  Row last;  ///< holds sums too
};

bool stems_from_hadron(Line line) {
  while (line.mother() > 0 && line.mother() < line.number) {
    line = {line.mother()};
    if (line.status() <= 20 && (pdg::is_hadron(line.id()) || (pdg::is_lepton(line.id()) && line.v(5) > 0))) return true;
  }
  return false;
}

void count_partons(Table& table) {
  int count = 0;
  for (Line line{1}; line.number <= line_count(); ++line.number) {
    const bool is_parton = colour_of(line.id()) != 0 && line.status() > 0 && line.status() <= 12;
    count += is_parton && !stems_from_hadron(line) ? 1 : 0;
  }
  constexpr std::array most{1, 2, 3, 4, 5, 7, 10, 15, 25};
  table.add({mstu(161), mstu(162)}, std::ranges::lower_bound(most, count) - most.begin());
  mstu(62) = count;
}

void count_particles(Table& table) {
  for (Line line{1}; line.number <= line_count(); ++line.number) {
    if (line.status() <= 0 || line.status() > 20 || line.status() == 13 || line.status() == 14) continue;
    const bool is_primary = !stems_from_hadron(line);
    table.add({std::abs(line.id())}, (line.id() < 0 ? 2 : 0) + (is_primary ? 0 : 1));
    const bool is_particle = colour_of(line.id()) == 0 && (line.id() < 81 || line.id() > 100);
    table.last.values[0] += is_primary && is_particle ? 1 : 0;
    table.last.values[1] += line.exists() ? 1 : 0;
    table.last.values[2] += line.exists() && charge3_of(line.id()) != 0 ? 1 : 0;
  }
}

std::array<int, 2> moment_bins(int row) { return {row / 10 == 1 ? 1 : 1 << row % 10, row < 10 ? 1 : 1 << row % 10}; }

void add_moments(Table& table) {
  const AnalysedLines event;
  for (int row = 0; row < 30; ++row) {
    const auto moments = factorial_moments(event.momenta, paru(57), moment_bins(row)[0], moment_bins(row)[1]);
    for (std::size_t order = 0; order < moments.size(); ++order) table.add({row}, order, moments[order]);
  }
}

constexpr int angle_bins = 50;

void add_correlation(Table& table) {
  Histogram angles(angle_bins, 0, pi);
  fill_energy_correlation(angles, AnalysedLines().momenta, angle_bins / pi);
  for (int bin = 0; bin < angle_bins / 2; ++bin) {
    const std::array values{angles.value(bin), angles.value(angle_bins - 1 - bin)};
    for (const std::size_t column : {0, 1, 2})
      table.add({bin}, column, column < 2 ? values[column] : values[1] - values[0]);
  }
}

/// The key is the multiplicity, and then the codes in falling order.
void count_final_state(Table& table) {
  std::vector<int> key;
  for (Line line{1}; line.number <= line_count(); ++line.number) {
    if (line.exists()) key.push_back(line.id());
  }
  std::ranges::sort(key, std::greater(), [](int id) { return std::pair(std::abs(id), id); });
  key.insert(key.begin(), mstu(62) = static_cast<int>(key.size()));
  if (key[0] <= 8 && (table.rows.size() < 200 || table.rows.contains(key))) {
    table.add(key, 0);
  } else {
    table.last.values[9] += 1;
  }
}

Row row_of(int kind, const Table& table, const std::vector<int>& key, const Table::Sums& sums) {
  const auto mean = [&](std::size_t column) { return table.mean(sums, column); };
  const auto error = [&](std::size_t column) { return table.error(sums, column); };
  double total = 0;
  for (const double value : sums.values) total += value;
  Row row;
  if (kind == 1) {
    row.k = {key[0], key[1], static_cast<int>(total)};
    std::ranges::transform(sums.values, row.values.begin(), [&](double count) { return count / total; });
  } else if (kind == 2) {
    row = {{key[0], 0, static_cast<int>(total)}, {mean(0), mean(1), mean(2), mean(3), total / table.events}};
  } else if (kind == 3) {
    const auto [y_bins, phi_bins] = moment_bins(key[0]);
    row = {{y_bins, phi_bins, 0},
           {2 * paru(57) / y_bins, mean(0), mean(1), mean(2), mean(3), 2 * pi / phi_bins, error(0), error(1), error(2),
            error(3)}};
  } else if (kind == 4) {
    const double low = key[0] / static_cast<double>(angle_bins);
    const double high = low + 1.0 / angle_bins;
    row.values = {mean(0), mean(1), mean(2), pi * low, pi * high, error(0), error(1), error(2), 180 * low, 180 * high};
  } else {
    row.k[2] = key[0];
    std::copy(key.begin() + 1, key.end(), row.values.begin());
    row.values[9] = mean(0);
  }
  return row;
}

std::vector<Row> rows_of(int kind, const Table& table) {
  std::vector<Row> rows;
  rows.reserve(table.rows.size() + 1);
  for (const auto& [key, sums] : table.rows) rows.push_back(row_of(kind, table, key, sums));
  Row& last = rows.emplace_back(Row{{0, 0, table.events}, table.last.values});
  for (double& value : last.values) value /= std::max(1, table.events);
  return rows;
}

void print_table(int kind, const std::vector<Row>& rows) {
  constexpr std::array titles{
      "Partons: two flavours, events; shares with 1, 2, 3, 4, 5, 6-7, 8-10, 11-15, 16-25 and more partons",
      "Particles: code, count; primary and secondary particles, the same for antiparticles, and all, per event",
      "Factorial moments: bins in y and phi; size in y, F2 to F5; size in phi, errors",
      "Energy correlation: at theta, at 180 - theta, asymmetry; theta from and to; errors; the same in degrees",
      "Final states: multiplicity; codes; branching ratio"};
  std::string text = fmt::format("\n {}\n", titles[kind - 1]);
  for (const Row& row : rows)
    text += fmt::format("{:9}{:11.5g}  {}\n", fmt::join(row.k, ""), fmt::join(row.values, ""),
                        kind == 2 ? name_of(row.k[0]) : "");
  print(text + " The last line has the number of events.\n");
}

void store_table(const std::vector<Row>& rows) {
  for (int number = 0; const Row& row : rows) {
    const Line line = free_line(++number);
    line.set(ks::table, 99, row.k[0]);
    line.set_daughters(row.k[1], row.k[2]);
    for (int j = 1; j <= 5; ++j) std::tie(line.p(j), line.v(j)) = std::tie(row.values[j - 1], row.values[j + 4]);
  }
  pyjets_.n = static_cast<int>(rows.size()) - 1;
  mstu(3) = 1;
}

}  // namespace
}  // namespace dodona::legacy

using namespace dodona::legacy;

void pytabu_(const int* mtabu) {
  guarded("PYTABU", [kind = *mtabu / 10, action = *mtabu % 10] {
    static std::array<Table, 5> tables;
    if (kind < 1 || kind > 5 || action > 3) refuse_option(10 * kind + action);
    Table& table = tables[kind - 1];
    if (action == 0) table = {};
    if (action == 1) {
      std::array{count_partons, count_particles, add_moments, add_correlation, count_final_state}[kind - 1](table);
      ++table.events;
    }
    if (action == 2) print_table(kind, rows_of(kind, table));
    if (action == 3) store_table(rows_of(kind, table));
  });
}
