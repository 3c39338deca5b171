from functools import cache
from textwrap import dedent

from pymarc import Leader, Record

from profiles.answers.document import AnswersDocument
from profiles.document.loading import Policy
from profiles.document.schema import Template
from profiles.document.yaml_reader import read_yaml
from profiles.engine.compose import compose
from profiles.engine.verify import verify
from profiles.marc21.mnemonic import field_to_line, line_to_field
from profiles.shipped import shipped_policies

PARENT = """\
format: 1
id: parent
name: {es: Padre, en: Parent}
description: {es: Un perfil pequeño, en: A small profile}
grammar: {language: es, conjunction: y, articles: articles, filing_language: spa}
steps:
  only: {label: {es: Paso, en: Step}, hint: {es: Único, en: The only one}}
vocabularies:
  articles: {shipped: articles}
  bindings:
    terms:
      paper: {es: rústica, en: paperback, code: "1"}
      cloth: {es: tela, en: cloth, code: "2"}
fragments:
  asked: {label: {es: Pregunta, en: Question}}
  element: {like: asked, step: only}
controls:
  coded:
    like: asked
    tag: "008"
    start: "uuuu#"
    positions:
      "00-03": {like: asked, text: "{title.year}"}
elements:
  title:
    like: element
    required: true
    section: §1
    inputs:
      proper: {like: asked, required: true}
      subtitles: {like: asked, repeat: true}
      year: {like: asked, type: year}
    writes:
      title:
        tag: "245"
        ind1: main_entry
        ind2: nonfiling
        once: b
        parts:
          proper: {code: a}
          subtitles: {code: b, mark: " :"}
  notes:
    like: element
    repeat: true
    inputs:
      text: {like: asked}
      binding: {like: asked, type: choice, choices: bindings}
    writes:
      note:
        tag: "500"
        parts: {text: {code: a}, binding: {open: (, close: )}}
templates:
  plain: {name: {es: Sencilla, en: Plain}}
"""
CHILD_HEAD = "id: child\nextends: parent\nname: {es: Hijo, en: Child}\ndescription: {es: Otro, en: Another}\n"


def child_policy(changes=""):
    """A verified child of the small profile. Its changes begin on line 5."""
    child = CHILD_HEAD + dedent(changes).lstrip("\n")
    policy = Policy([read_yaml(PARENT.encode(), "parent.yaml"), read_yaml(child.encode(), "child.yaml")])
    verify(policy)
    return policy


@cache
def small_profile(changes=""):
    return child_policy(changes).profile


@cache
def shipped_templates():
    """The profile of each shipped template, by the template's id."""
    return {
        name: policy.template(name).profile
        for policy in shipped_policies().values()
        for name in policy.lineage[-1].data.get("templates", {})
    }


def document(answers, **rest):
    return AnswersDocument(template="any", answers=answers, entered="2024-05-06", **rest)


def composed(profile, answers, **rest):
    return compose(profile, document(answers, **rest)).record()


def lines(fields):
    return [field_to_line(field) for field in fields]


@cache
def shipped_template(template_id):
    profile = shipped_templates()[template_id]
    return Template(template_id, profile.name, profile)


def record_of(*fields, leader="00000nam a2200000 i 4500"):
    record = Record(fields=[line_to_field(line) for line in fields])
    record.leader = Leader(leader)
    return record
