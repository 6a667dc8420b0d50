-- Turns the report's divs and spans into HTML or Typst, alike under Quarto and plain Pandoc.
-- Quarto expands shortcodes in raw output, so text enters raw Typst only with its signs escaped.

local stringify = pandoc.utils.stringify
local LONG_TABLE = 34 -- rows, beyond which a table scrolls on screen
local NARROW_TABLE = 3 -- columns, up to which a table is not stretched across the line
local WRAP_ABOVE = 24 -- characters, beyond which a text cell may wrap
local LONG_EXHIBIT = 46 -- lines, beyond which an exhibit may break across pages
local LINE_WIDTH = 455 -- points

local function length(element)
  return utf8.len(stringify(element))
end

-- Tables ---------------------------------------------------------------------------------------

-- Each look at one of Pandoc's elements is a slow call, so a table is read once into plain Lua.
-- A cell written as [text]{span=n} takes the place of the blank ones that follow it.
local function read_row(contents, is_heading)
  local row, column = { lines = 1 }, 1
  while contents[column] do
    local blocks, following = contents[column], contents[column + 1]
    local cell = { blocks = blocks, text = #blocks > 0 and stringify(blocks) or "", column = column, span = 1 }
    local first = #blocks > 0 and following and #following == 0 and blocks[1].content[1]
    if first and first.t == "Span" and first.attributes.span then
      local style = pandoc.Attr("", { is_heading and "spanner" or "row-title" })
      cell.blocks = #first.content > 0 and { pandoc.Plain(pandoc.Span(first.content, style)) } or {}
      cell.span, cell.align = tonumber(first.attributes.span), is_heading and "AlignCenter" or "AlignLeft"
    elseif not is_heading and utf8.len(cell.text) > WRAP_ABOVE then
      cell.wraps, row.lines = true, math.max(row.lines, 1 + utf8.len(cell.text) // WRAP_ABOVE)
    end
    row[#row + 1], column = cell, column + math.max(cell.span, 1)
  end
  return row
end

-- A row starts a group if it is a panel's title, or names something after rows that left it blank.
local function mark_groups(rows)
  local function named(n)
    return rows[n] and #rows[n][1].blocks > 0
  end
  for n = 2, #rows do
    local opens = named(n) and (not named(n - 1) or (rows[n + 1] and not named(n + 1)))
    rows[n].starts_group = rows[n][1].span > 1 or (opens and rows[n - 1][1].span == 1)
  end
end

-- Returns a filter that hands each table to `write`, which returns its block in one format.
local function tables(write)
  return {
    Div = function(div)
      if not div.classes:includes("tabular") then
        return nil
      end
      local source, heading_rows = pandoc.utils.to_simple_table(div.content[1]), tonumber(div.attributes["heading-rows"])
      local head, body, lines = pandoc.List(), pandoc.List(), 0
      for n, contents in ipairs(pandoc.List(#source.headers > 0 and { source.headers } or {}) .. source.rows) do
        local row = read_row(contents, n <= heading_rows)
        lines = lines + row.lines
        ;(n <= heading_rows and head or body):insert(row)
      end
      mark_groups(body)
      local classes = pandoc.List({ "tabular" })
      classes:extend(#body > LONG_TABLE and { "long" } or {})
      classes:extend(#source.aligns <= NARROW_TABLE and { "narrow" } or {})
      local attributes = { { "tabindex", "0" }, { "lines", tostring(lines) } }
      return pandoc.Div(write(head, body, source.aligns), pandoc.Attr("", classes, attributes))
    end,
  }
end

-- Both formats ---------------------------------------------------------------------------------

local title

local function renderer(span)
  if span.classes:includes("renderer") then
    local name = quarto and "Quarto " .. tostring(quarto.version) or "Pandoc " .. tostring(PANDOC_VERSION)
    return pandoc.Inlines(name .. (FORMAT == "typst" and " and Typst" or ""))
  end
end

local shape = {
  Div = function(div)
    if div.classes:includes("report-title") then
      title = pandoc.utils.blocks_to_inlines(div.content)
    elseif div.classes:includes("illustration") then
      local image = div.content[1].content[1].content[1]
      image.attributes.alt = stringify(div.content[2]):gsub("[{}]", "")
      div.content[1].content = { pandoc.Plain(image) }
      return div
    elseif div.classes:includes("facts") then
      return div:walk({ Span = renderer })
    end
  end,
}

-- What a user adds to report.qmd ---------------------------------------------------------------

local function styled(class, content)
  return pandoc.Div(content, pandoc.Attr("", { class }))
end

-- An author is a name, or a map with a `name` that may have parts of its own.
local function name_of(author)
  if pandoc.utils.type(author) ~= "table" then
    return stringify(author)
  elseif author.name or author.literal then
    return name_of(author.name or author.literal)
  end
  return stringify(author.given or "") .. " " .. stringify(author.family or "")
end

-- The title is in the body, so the header's author and abstract have to be put beside it.
local front_matter = {
  Pandoc = function(document)
    local authors, abstract = document.meta.author or document.meta.authors, document.meta.abstract
    if not (authors or abstract) then
      return nil
    end
    return document:walk({
      Div = function(div)
        if (authors and div.classes:includes("report-author")) or (abstract and div.classes:includes("report-abstract")) then
          return {} -- The header's take the place of the study's.
        elseif authors and div.classes:includes("report-title") then
          local names = pandoc.List(pandoc.utils.type(authors) == "List" and authors or { authors }):map(name_of)
          return { div, styled("report-author", pandoc.Para(table.concat(names, ", "))) }
        elseif abstract and div.classes:includes("report-byline") then
          local text = pandoc.utils.type(abstract) == "Blocks" and abstract or { pandoc.Para(abstract) }
          local heading = styled("findings-title", pandoc.Para("Abstract"))
          return { div, styled("report-abstract", pandoc.Blocks({ heading }) .. text) }
        end
      end,
    })
  end,
}

local equations, equation_count = {}, 0

local function numbered(math, label)
  equation_count = equation_count + 1
  equations[label] = equation_count
  if FORMAT == "typst" then
    local opening = pandoc.RawInline("typst", "#[#set math.equation(numbering: equation-numbering);")
    return { opening, math, pandoc.RawInline("typst", ("<%s>];"):format(label)) }
  end
  return { pandoc.Span({ math, pandoc.Span(("(%d)"):format(equation_count)) }, pandoc.Attr(label, { "equation" })) }
end

-- Quarto does these itself. Plain Pandoc knows neither callouts nor equation labels.
local quarto_markup = quarto and {} or {
  Para = function(para)
    if not stringify(para):find("{#eq-", 1, true) then
      return nil
    end
    local kept = pandoc.Inlines({})
    for _, inline in ipairs(para.content) do
      local label = inline.t == "Str" and inline.text:match("^{#(eq%-[%w_-]+)}$")
      local at = #kept > 1 and (kept[#kept].t == "Space" or kept[#kept].t == "SoftBreak") and #kept - 1 or #kept
      if label and kept[at] and kept[at].t == "Math" then
        kept:extend(numbered(kept:remove(at), label))
      else
        kept:insert(inline)
      end
    end
    return pandoc.Para(kept)
  end,
  Div = function(div)
    local kind = table.concat(div.classes, " "):match("callout%-(%a+)")
    if kind then
      local heading = div.content[1] and div.content[1].t == "Header" and div.content:remove(1).content
      local name = div.attributes.title or heading or (kind:gsub("^%l", string.upper))
      div.content:insert(1, pandoc.Para(pandoc.Strong(name)))
      return pandoc.Div(div.content, pandoc.Attr(div.identifier, { "notice", "mild" }))
    end
  end,
}

local equation_references = {
  Cite = function(cite)
    local label = cite.citations[1].id
    if equations[label] and #cite.citations == 1 then
      return pandoc.Link(("Equation\u{a0}%d"):format(equations[label]), "#" .. label)
    end
  end,
}

-- HTML -----------------------------------------------------------------------------------------

local function html_row(row)
  local cells = {}
  for n, cell in ipairs(row) do
    cells[n] = pandoc.Cell(cell.blocks, cell.align, 1, cell.span, cell.wraps and { class = "wraps" })
  end
  return pandoc.Row(cells, row.starts_group and { class = "group-start" } or nil)
end

local function html_table(head, body, aligns)
  local columns = pandoc.List(aligns):map(function(align)
    return { align }
  end)
  local bodies = { { attr = pandoc.Attr(), body = body:map(html_row), head = {}, row_head_columns = 0 } }
  return pandoc.Table({ long = {} }, columns, pandoc.TableHead(head:map(html_row)), bodies, pandoc.TableFoot())
end

local html = {
  Meta = function(meta)
    meta.pagetitle = title
    return meta
  end,
  Div = function(div)
    if div.classes:includes("report-title") then
      return pandoc.Header(1, title, pandoc.Attr("top"))
    elseif div.classes:includes("contents") then
      div.attributes.role = "navigation"
      return div
    elseif div.classes:includes("further") then
      div.content:insert(1, pandoc.RawBlock("html", "<details><summary>"))
      div.content:insert(3, pandoc.RawBlock("html", "</summary>"))
      div.content:insert(pandoc.RawBlock("html", "</details>"))
      return div
    elseif div.classes:includes("steps") then
      div.content[1] = pandoc.RawBlock("html", "<details><summary>" .. stringify(div.content[1]) .. "</summary>")
      div.content:insert(pandoc.RawBlock("html", "</details>"))
      return div
    end
  end,
}

-- Typst ----------------------------------------------------------------------------------------

local function raw(code)
  return pandoc.RawInline("typst", code)
end

local function quoted(text)
  return '"' .. text:gsub('["\\{}]', function(sign)
    return ("\\u{%x}"):format(sign:byte())
  end) .. '"'
end

local OPEN, CLOSE, NEW_LINE = raw("["), raw("],"), raw("\n")

local function add_bracketed(code, blocks)
  code:insert(OPEN)
  code:extend(#blocks > 0 and pandoc.utils.blocks_to_inlines(blocks) or {})
  code:insert(CLOSE)
end

-- The least width of a table in ems, judged by its longest entries.
local function least_width(head, body)
  local widths = {}
  local function measure(rows, is_heading)
    for _, row in ipairs(rows) do
      for _, cell in ipairs(row) do
        local width = 0
        for piece in cell.text:gmatch((is_heading or cell.wraps) and "[^ ]+" or ".+") do
          width = math.max(width, math.min(utf8.len(piece), WRAP_ABOVE), cell.wraps and 14 or 0)
        end
        widths[cell.column] = math.max(widths[cell.column] or 0, cell.span == 1 and width or 0)
      end
    end
  end
  measure(head, true)
  measure(body, false)
  local ems = 0
  for _, width in pairs(widths) do
    ems = ems + 0.48 * width + 0.8
  end
  return ems
end

local ALIGN = { AlignLeft = "left", AlignCenter = "center", AlignRight = "right" }

local function typst_table(head, body, columns)
  local aligns, groups = "", ""
  for _, align in ipairs(columns) do
    aligns = aligns .. ALIGN[align] .. ","
  end
  for n, row in ipairs(body) do
    groups = groups .. (row.starts_group and (#head + n - 1) .. "," or "")
  end
  local size = math.max(5, math.min(9, LINE_WIDTH / least_width(head, body)))
  local narrow = tostring(#columns <= NARROW_TABLE)
  local code = pandoc.List({ raw(("#tabular(%.1fpt, %s, (%s), (%s), ("):format(size, narrow, aligns, groups)) })
  local function add(rows, vertical)
    for _, row in ipairs(rows) do
      for _, cell in ipairs(row) do
        if cell.span > 1 or vertical ~= "" then
          local align = ALIGN[cell.align or columns[cell.column]] .. vertical
          local rule = vertical ~= "" and cell.span > 1 and #cell.blocks > 0 and ", stroke: (bottom: 0.4pt)" or ""
          code:insert(raw(("table.cell(colspan: %d, align: %s%s)"):format(cell.span, align, rule)))
        end
        add_bracketed(code, cell.blocks)
      end
      code:insert(NEW_LINE)
    end
  end
  add(head, " + bottom")
  code:insert(raw("),"))
  add(body, "")
  code:insert(raw(")"))
  return pandoc.Plain(code)
end

local function typst_facts(div)
  local code = pandoc.List({ raw("#facts(") })
  for _, item in ipairs(div.content[1].content) do
    add_bracketed(code, { pandoc.Plain(item[1]) })
    add_bracketed(code, item[2][1])
  end
  code:insert(raw(")"))
  return pandoc.Plain(code)
end

local function typst_picture(div)
  local image = div.content[1].content[1]
  local path = image.src:gsub("%%(%x%x)", function(hex)
    return string.char(tonumber(hex, 16))
  end)
  return pandoc.RawBlock("typst", ("#picture(%s, %s)"):format(quoted(path), quoted(image.attributes.alt)))
end

local function set_of(words)
  local set = {}
  for word in words:gmatch("%S+") do
    set[word] = true
  end
  return set
end

-- Classes with a function of the same name in page.typ.
local BLOCKS = set_of([[report-title report-author report-byline report-abstract findings findings-title
  first-figure contents serious mild exhibit long-exhibit exhibit-caption table-notes origin reference-list]])
local SPANS = set_of("literal error note-mark section-number row-title")

-- Judged from its text and on the high side, since measuring it in Typst doubles the time of rendering.
local function is_long(exhibit)
  local lines = 0
  for _, part in ipairs(exhibit.content) do
    local is_picture = part.t == "Div" and part.classes:includes("picture")
    lines = lines + (is_picture and 40 or part.t == "Div" and tonumber(part.attributes.lines) or 1 + length(part) // 100)
  end
  return lines > LONG_EXHIBIT
end

-- Pages of hashes serve no reader of paper; the steps' keys stand for them.
local without_steps = {
  Pandoc = function(document)
    document.blocks = document.blocks:filter(function(block)
      return not (block.t == "Div" and block.classes:includes("steps"))
    end)
    return document
  end,
}

local long_exhibits = {
  Div = function(div)
    if div.classes:includes("exhibit") and is_long(div) then
      div.classes:insert("long-exhibit")
      return div
    end
  end,
}

-- Pandoc escapes "-", "=" and "1." only at the start of a line, but they are also live after "[".
local escapes = {
  traverse = "topdown",
  Cite = function(cite)
    return cite, false
  end,
  Str = function(str)
    if str.text:find("%p") and not str.text:find("^%a+[.,]$") and not str.text:find("^{#eq%-[%w_-]+}$") then
      return raw((str.text:gsub("[!-/:-@[-`{-~]", "\\%0")))
    end
  end,
}

local typst_text = {
  Pandoc = function(document)
    document.meta.pagetitle = title:walk(escapes)
    document.blocks = document.blocks:walk(escapes)
    return document
  end,
}

local typst_styles = {
  Span = function(span)
    if SPANS[span.classes[1]] then
      return pandoc.Inlines({ raw("#" .. span.classes[1] .. "[") }) .. span.content .. { raw("];") }
    end
  end,
  Div = function(div)
    local style = div.classes[#div.classes]
    if style == "facts" then
      return typst_facts(div)
    elseif style == "further" then
      return div.content
    elseif style == "picture" then
      return typst_picture(div)
    elseif BLOCKS[style] then
      local opening = pandoc.RawBlock("typst", "#" .. style .. "[")
      return pandoc.Blocks({ opening }) .. div.content .. { pandoc.RawBlock("typst", "]\n") }
    end
  end,
}

if FORMAT == "typst" then
  return { without_steps, front_matter, quarto_markup, equation_references, shape, tables(typst_table), long_exhibits, typst_text, typst_styles }
end
return { front_matter, quarto_markup, equation_references, shape, tables(html_table), html }
