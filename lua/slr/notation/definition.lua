--- What every notation reads its text into: the grammar as its author wrote it.
local options = require "slr.base.options"

---@class slr.Source
---@field text string
---@field name string the name that messages give the grammar
---@field path? string of its file; only such a text may name other files
---@field includer? slr.Source
---@field texts? table<string, string> by path, what to include in place of the disk's files
---@field piece? integer its place among the pieces, if the grammar came in pieces
---@field action? function goes to everything the text defines

---@class slr.Place
---@field source slr.Source
---@field offset integer

--- A symbol, group, option or repetition in a rule.
---@class slr.Part
---@field kind "name"|"literal"|"group"|"optional"|"list"|"touch"
---@field at slr.Place
---@field name? string of a name
---@field is_action? boolean the name stands for an action in the middle of a yacc rule
---@field is_mute? boolean the name passes no value
---@field text? string of a literal
---@field blind? boolean a literal ignores case
---@field alternatives? slr.Part[][] of a group
---@field marks? table<integer, slr.Mark> of a group, by alternative
---@field inlined? string the group is this %inline rule, written out
---@field rules? slr.Rule[] the alternatives of that rule
---@field is_tight? boolean and that rule is %tight
---@field has_break? boolean it is or holds an optional line break; see model/breaks.lua
---@field part? slr.Part what is optional or repeated
---@field separator? slr.Part of a list
---@field field? string the name that its value has in a node
---@field collects? boolean that name holds a list of all such values
---@field template? string the name is a use of this template
---@field arguments? slr.Part[] of that use
---@field lazy? boolean of two trees, the first has less of this option or list
---@field may_be_empty? boolean a list is `*` or `**`
---@field least? integer items of a counted list that is not empty
---@field most? number likewise; math.huge for no limit

--- %prefer or %avoid.
---@class slr.Mark
---@field weight 1|-1
---@field at slr.Place

--- One alternative.
---@class slr.Rule
---@field name string
---@field parts slr.Part[]
---@field at slr.Place
---@field label? string
---@field tag? string of its nodes, and a key for its action, where that is not the name
---@field parameters? string[] of a template, until that is written out
---@field within? slr.Rule this is the empty rule of an action in the middle of that one
---@field is_hidden? boolean it makes no node, and has no action
---@field value? "text"|"none" in place of its parts' values; all rules of the name agree
---@field is_leaf? boolean in a tree it is one leaf, with all its text
---@field predicate? string the test that this empty rule stands for
---@field ends_input? boolean this empty rule stands only before the end of the input
---@field operator? table what it is among the operators of a left-recursive ANTLR rule
---@field dprec? integer under GLR, of two alternatives for one text the higher wins
---@field mark? slr.Mark
---@field is_tight? boolean its own parts touch
---@field prec? slr.Part the symbol after %prec
---@field action? function

--- A named terminal. With neither `literal` nor `regex`, only the `tokens` option makes it match.
---@class slr.TokenDefinition
---@field name string
---@field at? slr.Place
---@field literal? string
---@field blind? boolean
---@field regex? string
---@field flags? string
---@field regex_at? slr.Place where the regex text begins
---@field tree? slr.Regex in place of a regex, where the notation has read one
---@field modes? { mode?: string, at?: slr.Place, commands?: slr.ModeCommand[] }[]
---@field becomes? string the name of the terminal that its text counts as
---@field more? boolean its text is the start of the next token's
---@field hides? boolean the token that it begins is skipped
---@field display? string how messages name it
---@field is_stock? boolean
---@field default_action? function
---@field ends_input? boolean yacc's token number 0, which some rule uses
---@field action? function

---@class slr.PrecedenceLine
---@field associativity "left"|"right"|"nonassoc"|"precedence"
---@field symbols slr.Part[]

--- Something worth a warning that a reader noticed.
---@class slr.Remark
---@field code string
---@field at? slr.Place
---@field message string
---@field unless_glr? boolean
---@field lexer_action? string it is about the action of this text in a lexer rule

---@class slr.Definition
---@field syntax string the name of its notation
---@field notation slr.Notation its properties, once it has been read
---@field sources slr.Source[]
---@field fit? false|fun(options: slr.Options): slr.Definition, slr.Options where the rules depend
--- on the starts, tokens and actions: what to build the model from under these options
---@field unreached? string[] rules that `fit` has left out, which may still be given actions
---@field phrases? slr.Phrases errors name these in place of their tokens
---@field rules slr.Rule[]
---@field tokens slr.TokenDefinition[]
---@field fragments? slr.TokenDefinition[] only regexes use them
---@field modes? slr.ModeDefinition[] the first is the start
---@field ordered? boolean tokens and their branches compete in order, as in ANTLR
---@field predicates? slr.Predicate[]
---@field precedence slr.PrecedenceLine[] loosest first
---@field starts slr.Part[]
---@field skips slr.Part[]
---@field gives_roles? boolean it has %indent, or a directive that fills one of the next six
---@field contextual slr.Part[]
---@field all_contextual? boolean
---@field reserved slr.Part[]
---@field verbatim slr.Part[]
---@field continuations slr.Part[]
---@field brackets? slr.Part[] in pairs, if %indent lists them
---@field dynamic? boolean the parser follows every token that it can take
---@field tight? slr.Part[] the rules that %tight lists, until the model has applied it
---@field inlined? slr.Part[] the same for %inline
---@field inline_rules? table<string, slr.Rule[]> those rules, once they have left `rules`
---@field dropped? slr.Part[] the symbols that %drop lists
---@field has_touch? boolean it uses `~`
---@field has_marks? boolean it uses %prefer or %avoid
---@field displays { symbol: slr.Part, text: string }[]
---@field meanings? slr.Meaning[] what %scope, %binds and their like tell tools
---@field remarks slr.Remark[]
---@field notes? { code: string, at: slr.Place, assumed: string, cure: string }[] of a textbook
---@field whitespace? slr.TokenDefinition|false false turns the default off
---@field indent? slr.Place where %indent stands
---@field expect? integer shift/reduce conflicts
---@field expect_at? slr.Place
---@field asks_for_glr? boolean a yacc file has %glr-parser
---@field expect_rr? integer reduce/reduce conflicts
---@field method? string the default method
---@field ambiguity? "first"
---@field goal? string the name of S', if the text is already augmented
---@field nonterminals? slr.Part[] these need no rule
---@field no_default_prec? boolean only %prec gives a rule a precedence
---@field most_variants? integer of a sequence that is written out, if fewer than usual
---@field has_names? boolean some part is named
---@field flat_names? boolean names may recur, and those in repetitions go to the alternative too
---@field every_symbol_passes? boolean literals pass values too
---@field tolerates_conflicts? boolean conflicts are settled as yacc settles them

local definition = {}

--- How an action in the middle of a yacc rule is spelled.
definition.ACTION = "{…}"

---@param syntax string
---@param sources slr.Source[]
---@return slr.Definition
function definition.new(syntax, sources)
  return {
    syntax = syntax,
    sources = sources,
    rules = {},
    tokens = {},
    precedence = {},
    starts = {},
    skips = {},
    contextual = {},
    reserved = {},
    verbatim = {},
    continuations = {},
    displays = {},
    remarks = {},
  }
end

local ESCAPES = { ["\n"] = "\\n", ["\r"] = "\\r", ["\t"] = "\\t" }

local function escape_control(character)
  return ESCAPES[character] or ("\\x%02X"):format(character:byte())
end

--- The symbol name of a literal. Different texts get different names.
---@param text string
---@return string
function definition.literal_name(text)
  local doubled = text:gsub("%f[\\](\\+)([nrtx%z\1-\31\127])", "%1%1%2")
  local escaped = doubled:gsub("[^ -~\x80-\xFF]", escape_control)
  return "'" .. escaped .. "'"
end

--- A copy of the part under a name. An option's name goes to its inside, and so does a collecting
--- one of a repetition: each item joins the list.
---@param part slr.Part
---@param field string
---@param collects? boolean
---@return slr.Part
function definition.named(part, field, collects)
  local goes_inside = part.kind == "optional" or collects and part.kind == "list"
  local inside = goes_inside and { part = definition.named(part.part, field, collects) }
  return options.merge(part, inside or { field = field, collects = collects })
end

return definition
