std = "lua54"
max_line_length = 100
files["spec"] = { std = "+busted" }
files["src/bind/core.d.lua"] = { unused = false } -- it only declares
