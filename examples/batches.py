"""The charged multiplicity of hadronic Z decays from columns, and their thrust event by event."""

import numpy as np

import dodona

generator = dodona.Generator({
    "beams.a": "e+",
    "beams.b": "e-",
    "beams.cm_energy": 91.188,
    "23:alloff": None,
    "23:onifany": [1, 2, 3, 4, 5],
})

batch = generator.generate(10_000)
charged = np.add.reduceat(batch.particles["charge"] != 0, batch.offsets[:-1], dtype=int)
print(f"{np.average(charged, weights=batch.events['weight']):.1f} charged particles")

thrusts = [dodona.thrust(dodona.final_momenta(event.particles)).thrust for event in generator.events(200)]
print(f"thrust {np.mean(thrusts):.2f}, cross section {generator.info.cross_section}")
