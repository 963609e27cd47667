# Shortcuts for Debian 12. Elsewhere, install the same libraries and use the CMake presets.
PACKAGES := g++ gfortran cmake ninja-build ccache pkg-config libfmt-dev libcli11-dev nlohmann-json3-dev libtbb-dev \
  libeigen3-dev librandom123-dev zlib1g-dev libzstd-dev libhepmc3-dev libfastjet-dev libfastjetplugins-dev \
  libgtest-dev libgmock-dev libbenchmark-dev libboost-dev libyaml-cpp-dev pybind11-dev python3-dev python3-numpy
TEST_PACKAGES := python3-pytest openmpi-bin openssh-client graphviz chromium
INSTALL_PACKAGES := git python3-venv python3-setuptools python3-wheel dpkg-dev file
LINT_PACKAGES := clang-format-19 clang-tidy-19 flake8 mypy
CORES := $(shell nproc)
CPP_FILES = $(shell find src apps legacy python tests bench examples -name '*.cpp' -o -name '*.hpp')
# What the compiler sees: most folders are one unit (cmake/unite.cmake).
UNITS = $(shell sed -n 's/.*"file": "\(.*\.c[px][px]\)".*/\1/p' build/compile_commands.json | grep -v built_in)

.PHONY: run build test test-install bench lint format configure

run: build
	build/dodona run examples/top.card --events 1000 --output build/top.hepmc.gz --force

build: configure
	cmake --build build --parallel $(CORES) --target dodona dodona_pythia6 dodona_python

test: configure
	tools/install-packages $(TEST_PACKAGES)
	cmake --build build --parallel $(CORES)
	ctest --test-dir build --parallel $(CORES) --output-on-failure --no-tests=error

test-install: configure
	tools/install-packages $(INSTALL_PACKAGES)
	cmake --build build --parallel $(CORES)
	tests/install/check

bench: configure
	tools/install-packages python3 time
	cmake --build build --parallel $(CORES) --target dodona dodona_bench dodona_python
	build/bench/dodona_bench
	bench/whole_events.py examples/top.card
	PYTHONPATH=build/python bench/python_batches.py examples/top.card

lint: configure
	tools/install-packages $(LINT_PACKAGES)
	@clang-format-19 --dry-run --Werror $(CPP_FILES)
	/usr/bin/flake8 --max-line-length 120 --filename '*.py,*.pyi' data bench examples python tests validation setup.py
	/usr/bin/mypy --strict --cache-dir build/mypy data bench examples python/dodona validation
	@printf '%s\n' $(UNITS) | xargs -P $(CORES) -n 1 clang-tidy-19 -p build --quiet

format:
	@clang-format-19 -i $(CPP_FILES)

configure:
	tools/install-packages $(PACKAGES)
	cmake --preset release -DDODONA_PYTHON=ON -DPython_EXECUTABLE=/usr/bin/python3
