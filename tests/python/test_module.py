import ast
import math
import os
import random
import re
import runpy
import signal
import threading
from pathlib import Path

import numpy as np
import pytest

import dodona

LEP = {"beams.a": "e+", "beams.b": "e-", "beams.cm_energy": 91.188}
JETS = {"beams.a": "p", "beams.b": "p", "beams.cm_energy": 900, "CKIN(3)": 10}


def test_batches_hold_the_events_on_any_threads():
    generator = dodona.Generator(LEP)
    batch = generator.generate(300, threads=2)
    assert len(batch) == batch.summary.events == 300
    assert np.allclose(np.add.reduceat(batch.particles["e"], batch.offsets[:-1]), 91.188)
    assert np.allclose(np.add.reduceat(batch.particles["charge"], batch.offsets[:-1]), 0)
    again = generator.generate(300, first=0, threads=1)
    assert all(np.array_equal(column, again.particles[name]) for name, column in batch.particles.items())
    event = generator.event(299)
    assert np.array_equal(batch.momenta(-1), dodona.final_momenta(event.particles, lambda particle: True))
    assert batch.events["m_hat"][299] == event.hard.m_hat


def test_history_has_every_entry():
    generator = dodona.Generator(LEP)
    batch, record = generator.generate(1, history=True), generator.event(0).particles
    columns = batch.particles
    assert list(columns["status"]) == [particle.status for particle in record]
    assert list(map(range, columns["mother_start"], columns["mother_stop"])) == [p.mothers for p in record]
    assert list(columns["vz"]) == [particle.vertex.z for particle in record]
    assert batch.momenta(0)[:, 3].sum() == pytest.approx(91.188)


def test_calls_go_on_with_unused_numbers():
    generator = dodona.Generator(LEP)
    assert list(generator.generate(2).events["number"]) == [0, 1]
    assert [event.number for event in generator.events(2)] == [2, 3]
    assert next(iter(generator)) == generator.event(4)
    assert len(generator.generate(0)) == 0
    assert list(generator.generate(1).events["number"]) == [5]


def test_files_are_those_of_the_command(command, examples):
    command("run", examples / "lep.card", "-n", 20, "--seed", 5, "-o", "command.lhe")
    dodona.Generator(examples / "lep.card", {"seed": 5}).write("python.lhe", 20)
    assert Path("python.lhe").read_text() == Path("command.lhe").read_text()
    reader = dodona.Generator({"source": "lhef", "lhef.file": Path("python.lhe")})
    assert len(list(reader)) == len(reader.generate(100, first=0)) == 20
    with pytest.raises(dodona.Error, match="exists"):
        reader.write("python.lhe", 1)


def test_dictionaries_take_lists_and_flags():
    muons = dodona.Generator(LEP, {"23:alloff": None, "23:onifany": [13, 15], "15:may_decay": False})
    assert {abs(event.hard_process[-1].id) for event in muons.events(30)} == {13, 15}
    string = dodona.Generator({"source": "gun", "gun.add": ["2 0 0 5", "-2 0 0 -5"]})
    assert string.generate(1).particles["e"].sum() == pytest.approx(10, rel=0.01)


def test_bad_input_raises_and_idle_input_warns():
    for card, words in [({"beams.energy": 1}, "nearest"), ("absent.card", "absent"), ({"seed": {}}, "dict")]:
        with pytest.raises(dodona.Error, match=words):
            dodona.Generator(card)
    with pytest.raises(dodona.Error, match="number of events"):
        dodona.Generator(LEP).generate(-1)
    with pytest.warns(UserWarning, match="no effect"):
        dodona.Generator(LEP, {"23:width": 3})


def test_other_threads_run_and_can_interrupt():
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        dodona.Generator(LEP).write(os.devnull, 10**9)
    signal.signal(signal.SIGINT, previous)


def test_hooks_act_on_all_threads():
    plain = dodona.Generator(JETS).info.cross_section.value
    forward = dodona.Generator(JETS, {"process.cut_hook": True}, cut=lambda hard: hard.rapidity > 0)
    assert forward.info.cross_section.value == pytest.approx(plain / 2, rel=0.05)
    events = forward.generate(50, threads=2).events
    assert np.all(events["x_a"] > events["x_b"])
    biased = dodona.Generator(JETS, {"process.weight_hook": "bias"}, weight=lambda hard: hard.pt_hat)
    events = biased.generate(20).events
    assert np.ptp(events["weight"] * events["pt_hat"]) < 1e-9
    vetoed = dodona.Generator(JETS, {"process.veto_hook": True}, veto=lambda hard, record: record[2].p.x > 0)
    assert vetoed.generate(400, threads=2).summary.cross_section.value == pytest.approx(plain / 2, rel=0.2)


def test_an_exception_in_a_hook_reaches_the_caller():
    generator = dodona.Generator(JETS, {"process.veto_hook": True}, veto=lambda hard, record: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        generator.generate(50, threads=2)


def test_a_decay_hook_replaces_the_decay():
    requests = []

    def to_pion(request):
        requests.append(request)
        assert 0 < request.uniform() < 1
        tau = request.record[request.index]
        momentum = (tau.mass**2 - 0.14**2) / (2 * tau.mass)
        return [dodona.Particle(16, dodona.Vec4(0, 0, momentum, momentum), 0),
                dodona.Particle(-211, tau.p - dodona.Vec4(0, 0, momentum, momentum), 0.14)]

    hadronizer, record = dodona.Hadronizer({"MSTJ(28)": 2}, decay=to_pion), dodona.Record()
    hadronizer.decay(record, hadronizer.add(record, 15, 0, 0, 0))
    assert [record[index].id for index in record[0].daughters] == [16, -211]
    with pytest.raises(dodona.Error, match="while its hook runs"):
        requests[0].uniform()


def string_of(hadronizer, momentum):
    record = dodona.Record()
    hadronizer.add(record, 2, 0, 0, momentum)
    hadronizer.add(record, -2, 0, 0, -momentum)
    hadronizer.connect(record)
    return record


def test_strings_follow_the_engine_of_the_caller():
    records = []
    for seed in (1, 1, 2):
        hadronizer = dodona.Hadronizer(engine=random.Random(seed).random)
        records.append(string_of(hadronizer, 20))
        hadronizer.shower(records[-1])
        hadronizer.hadronize(records[-1])
        assert sum(p.p.e for p in records[-1] if p.is_final) == pytest.approx(40, rel=1e-3)
    assert records[0] == records[1] != records[2]


def test_wrong_records_raise():
    hadronizer = dodona.Hadronizer()
    record = string_of(hadronizer, 5)
    for call in [lambda: hadronizer.connect(record, range(5)), lambda: hadronizer.decay(record, 7),
                 lambda: hadronizer.add(record, 123456, 0, 0, 1), lambda: hadronizer.add(record, 1, math.nan, 0, 1)]:
        with pytest.raises(dodona.Error):
            call()
    with pytest.raises(IndexError):
        record[2]
    too_light = dodona.Record()
    tag = too_light.new_colour()
    for code, sign, colours in [(5, 1, {"colour": tag}), (-5, -1, {"anticolour": tag})]:
        too_light.append(dodona.Particle(code, dodona.Vec4(0, 0, sign, 1), 0, **colours))
    with pytest.raises(dodona.NoOutcome):
        hadronizer.hadronize(too_light)


def test_analysis_of_three_equal_jets():
    momenta = [[10 * math.cos(angle), 10 * math.sin(angle), 0, 10] for angle in 2 * np.pi / 3 * np.arange(3)]
    assert dodona.thrust(momenta).thrust == pytest.approx(2 / 3)
    assert dodona.sphericity(momenta).sphericity == pytest.approx(3 / 4)
    assert dodona.fox_wolfram(momenta)[2] == pytest.approx(1 / 4)
    assert dodona.jet_masses(momenta)[0] == pytest.approx(math.sqrt(300))
    assert len(dodona.cluster_jets(momenta, "durham", 0.01)) == len(dodona.cell_jets(momenta)) == 3
    assert list(dodona.energy_correlation(momenta, 2) > 0) == [False, True]
    with pytest.raises(dodona.Error, match="shape"):
        dodona.thrust([1, 2, 3])


def test_the_boson_has_no_energy_in_the_breit_frame(examples):
    event = dodona.Generator(examples / "eic_dis.card").event(0)
    side = 0 if event.exchange.lepton[0] >= 0 else 1
    q = event.particles[side].p - event.particles[event.exchange.lepton[side]].p
    expected = [0, 0, math.sqrt(event.exchange.q2[side]), 0]
    assert np.array([q.x, q.y, q.z, q.e]) @ dodona.breit_frame(event, side) == pytest.approx(expected, abs=1e-4)


def test_the_types_name_what_the_module_has():
    def public(names):
        return {name for name in names if not name.startswith("_")}

    def declared(node):
        return public(getattr(item, "name", None) or item.target.id for item in node.body
                      if isinstance(item, (ast.ClassDef, ast.FunctionDef, ast.AnnAssign)))

    stub = ast.parse(Path(dodona.__file__).with_name("_core.pyi").read_text())
    assert declared(stub) == public(vars(dodona._core))
    for node in stub.body:
        if isinstance(node, ast.ClassDef):
            assert declared(node) == public(vars(getattr(dodona._core, node.name)))


def test_the_example(examples, capsys):
    runpy.run_path(str(examples / "batches.py"))
    assert re.match(r"2[01]\.\d charged particles\nthrust 0\.9", capsys.readouterr().out)
