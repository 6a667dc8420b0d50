"""The functions' signatures and help, which are written from the study file's keys."""

import inspect
import pydoc
from pathlib import Path

import pandas as pd
import pytest

import breakstudy
from breakstudy.analyses.catalogue import TYPES, options_class
from breakstudy.analyses.descriptions import describe_keys
from breakstudy.analyses.signatures import functions_source
from breakstudy.api import functions


def test_the_functions_are_those_that_make_schema_writes():
    assert Path(functions.__file__).read_text() == functions_source() + "\n"


@pytest.mark.parametrize("kind", TYPES)
def test_help_gives_every_option_its_type_default_and_meaning(kind):
    describe_keys()
    function, model = getattr(breakstudy, kind), options_class(kind)
    shown = " ".join(pydoc.render_doc(function, renderer=pydoc.plaintext).split())
    parameters = inspect.signature(function).parameters
    assert {"sample", "variables", "frequency", "missing", "seed", "cores"} < set(parameters)
    for key, field in model.model_fields.items():
        if key != "type":
            assert f"{key}: {parameters[key].annotation}" in shown
            assert " ".join(field.description.split()) in shown
            assert (parameters[key].default is inspect.Parameter.empty) == field.is_required()
    assert parameters["level"].default == model.model_fields["level"].default


def test_options_are_checked_as_a_study_files_are():
    data = pd.DataFrame({"y": [1.0, 3.0, 2.0]})
    with pytest.raises(breakstudy.InputError, match=r"regression\(\): trimm: .* Did you mean 'trim'"):
        breakstudy.regression(data, "y ~ 1", trimm=0.2)
    with pytest.raises(breakstudy.InputError, match="trim: must be at most"):
        breakstudy.regression(data=data, formula="y ~ 1", Trim=2)
    with pytest.raises(TypeError, match=r"regression\(\): missing .* 'formula'"):
        breakstudy.regression(data)


@pytest.mark.parametrize("cores", [-1, 0.5, "all"])
def test_cores_that_cannot_be_counted_are_refused(cores):
    with pytest.raises(breakstudy.InputError, match="cores: give a number from 1 up"):
        breakstudy.regression(pd.DataFrame({"y": range(50)}), "y ~ 1", cores=cores)
    with pytest.raises(breakstudy.InputError, match="cores: give a number from 1 up"):
        breakstudy.fixed_b_distribution(1, 0.1, cores=cores)
