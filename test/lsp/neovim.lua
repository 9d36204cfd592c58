-- Drives the server from Neovim's own client, in a.but, and prints what it saw as JSON.
-- The server's command line is the JSON in $PLAICE. This works from Neovim 0.7 on.
local function run()
  local seen = {}
  vim.cmd('edit a.but')
  local config = { name = 'plaice', cmd = vim.fn.json_decode(vim.env.PLAICE), root_dir = vim.fn.getcwd() }
  local id = vim.lsp.start and vim.lsp.start(config) or vim.lsp.start_client(config)
  vim.lsp.buf_attach_client(0, id)

  local function await_problems(count)
    assert(vim.wait(30000, function() return #vim.diagnostic.get(0) == count end, 10), 'no diagnostics')
  end
  local function ask(method, more)
    local params = vim.tbl_extend('force', vim.lsp.util.make_position_params(0, 'utf-16'), more or {})
    return vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 30000)[id].result
  end

  await_problems(1)
  local problem = vim.diagnostic.get(0)[1]
  seen.marked = vim.fn.getline(problem.lnum + 1):sub(problem.col + 1, problem.end_col)

  vim.fn.search('brw')
  local cursor = vim.lsp.util.make_position_params(0, 'utf-16').position
  local fixes = ask('codeAction', { range = { start = cursor, ['end'] = cursor }, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(fixes[1].edit, 'utf-16')
  await_problems(0)

  vim.fn.cursor(1, 1)
  vim.fn.search('brew')
  seen.definition = vim.fn.fnamemodify(vim.uri_to_fname(ask('definition').uri), ':t')
  vim.lsp.util.apply_workspace_edit(ask('rename', { newName = 'steep' }), 'utf-16')
  vim.cmd('wall')
  return seen
end

local succeeded, result = pcall(run)
io.stdout:write(vim.fn.json_encode(succeeded and result or { failure = result }))
vim.cmd('qall!')
