-- Uses each feature of the language server, and prints what came of it.
vim.o.hidden = true
vim.cmd("edit a\\ b.md")

local function problems(buffer, count)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(buffer) == count end), "expected problems: " .. count)
  return vim.diagnostic.get(buffer)
end

local function ask(method, line, column, more)
  vim.api.nvim_win_set_cursor(0, { line, column })
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(), more or {})
  return select(2, next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000)))
end

local function say(...)
  io.stdout:write(table.concat({ ... }, " "), "\n")
end

local page = vim.api.nvim_get_current_buf()
local problem = problems(page, 1)[1]
say("problem", problem.code, vim.fn.getline(1):sub(problem.col + 1, problem.end_col))

local start = { line = 0, character = 0 }
local fixes = ask("codeAction", 1, 0, { range = { start = start, ["end"] = start }, context = { diagnostics = {} } })
vim.lsp.util.apply_workspace_edit(fixes.result[1].edit, "utf-16")
problems(page, 0)
say("fixed", vim.fn.getline(1))

say("hover", (ask("hover", 1, 10).result.contents.value:gsub("\n", "|")))
say("definition", vim.fn.fnamemodify(ask("definition", 1, 10).result[1].uri, ":t"))
say("references", #ask("references", 1, 10, { context = { includeDeclaration = false } }).result)

vim.api.nvim_buf_set_lines(page, 1, 1, false, { "[x](cmd:app.o " })
say("completion", ask("completion", 2, 13).result.items[1].textEdit.newText)
vim.api.nvim_buf_set_lines(page, 1, 2, false, {})

say("refused", ask("rename", 1, 10, { newName = "a b" }).error.message)
vim.lsp.util.apply_workspace_edit(ask("rename", 1, 10, { newName = "app.show" }).result, "utf-16")
say("renamed", vim.fn.getline(1))
vim.cmd("silent wall")
-- Each buffer's change is sent by itself, and until the server has both, the link is broken.
assert(vim.wait(60000, function()
  return ask("hover", 1, 10).result.contents.value:find("app.show\nOpen a file", 1, true) ~= nil
end), "expected the new name in the page and in the catalog")
problems(page, 0)

vim.api.nvim_buf_set_lines(vim.fn.bufnr("cmdlink.yaml"), 0, -1, false, { "commands: {other: {}}" })
say("unsaved", problems(page, 1)[1].message:match("[^;]*"))
