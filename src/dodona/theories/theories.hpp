#pragma once

#include "dodona/process/s_channel.hpp"

/// Each model beyond the Standard Model appends the rules of its resonances, and its subprocesses.
namespace dodona {

using DecayList = std::vector<DecayRules>;

void two_higgs_decays(const Config& config, const Model& model, DecayList& list);
void fourth_generation_decays(const Config& config, const Model& model, DecayList& list);
void gauge_boson_decays(const Config& config, const Model& model, DecayList& list);
void left_right_decays(const Config& config, const Model& model, DecayList& list);
void leptoquark_decays(const Config& config, const Model& model, DecayList& list);
void excited_decays(const Config& config, const Model& model, DecayList& list);
void technicolor_decays(const Config& config, const Model& model, DecayList& list);
void topcolor_decays(const Config& config, const Model& model, DecayList& list);
void graviton_decays(const Config& config, const Model& model, DecayList& list);
void added_decays(const Config& config, const Model& model, DecayList& list);

void list_two_higgs(ProcessList& list);
void list_gauge_bosons(ProcessList& list);
void list_left_right(ProcessList& list);
void list_leptoquark(ProcessList& list);
void list_excited(ProcessList& list);
void list_contact(ProcessList& list);
void list_technicolor(ProcessList& list);
void list_topcolor(ProcessList& list);
void list_graviton(ProcessList& list);
void list_supersymmetry(ProcessList& list);

}  // namespace dodona
