# No cell is executed: every number and figure was made by a cached rule.
engine: markdown
lang: en
pagetitle: Report
bibliography: _report/references.bib
csl: _report/references.csl
link-citations: true
filters:
  - _report/layout.lua
format:
  html:
    minimal: true
    template: _report/page.html
    embed-resources: true
    html-math-method: mathml
    section-divs: false
  typst:
    template: _report/page.typ
    citeproc: true
    highlight-style: none
    wrap: none
    shift-heading-level-by: 0
