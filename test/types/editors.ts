// The two language services: the library of TypeScript 5.4, and the server of the newest.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { pathToFileURL } from 'node:url'
import ts from 'typescript-5.4'
import { COMPILERS, type Project } from './project.js'

/** Both take a source whose last line has the cursor at `column`. */
export interface Editor {
  complete(source: string, column: number): Promise<string[]>
  hover(source: string, column: number): Promise<string>
  close(): Promise<void>
}

export async function openLibrary(project: Project): Promise<Editor> {
  const file = project.write('edited.ts', '')
  const config = ts.readConfigFile(project.configure([file]), ts.sys.readFile).config
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, project.folder)
  let text = ''
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: name => (name === file ? text : ''),
    getScriptSnapshot: name => ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)!),
    getCurrentDirectory: () => project.folder,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    readFile: ts.sys.readFile,
    fileExists: ts.sys.fileExists,
  })
  const type = (source: string, column: number): number => (text = source).lastIndexOf('\n') + 1 + column
  return {
    complete: async (source, column) =>
      service.getCompletionsAtPosition(file, type(source, column), {})?.entries.map(({ name }) => name) ?? [],
    hover: async (source, column) => {
      const info = service.getQuickInfoAtPosition(file, type(source, column))
      return ts.displayPartsToString([...(info?.displayParts ?? []), ...(info?.documentation ?? [])])
    },
    close: async () => service.dispose(),
  }
}

export async function openServer(project: Project): Promise<Editor> {
  const file = project.write('edited.ts', '')
  const uri = pathToFileURL(file).href
  project.configure([file])
  const server = spawn(process.execPath, [COMPILERS.newest, '--lsp', '--stdio'], { cwd: project.folder })
  const waiting = new Map<number, (result: never) => void>()
  let [sent, version] = [0, 0]
  let unread = Buffer.alloc(0)

  const send = (message: object): void => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message })
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }
  const ask = <Result>(method: string, params?: object): Promise<Result> =>
    new Promise(resolve => {
      waiting.set(++sent, resolve)
      send({ id: sent, method, params })
    })
  server.stdout.on('data', (chunk: Buffer) => {
    unread = Buffer.concat([unread, chunk])
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(unread.toString('latin1', 0, 40)));) {
      const end = header[0].length + Number(header[1])
      if (unread.length < end) return
      const { id, method, result } = JSON.parse(unread.toString('utf8', header[0].length, end))
      unread = unread.subarray(end)
      if (!method) waiting.get(id)?.(result as never)
      else if (id !== undefined) send({ id, result: null })
    }
  })

  await ask('initialize', { processId: null, rootUri: pathToFileURL(project.folder).href, capabilities: {} })
  send({ method: 'initialized', params: {} })
  send({
    method: 'textDocument/didOpen',
    params: { textDocument: { uri, languageId: 'typescript', version, text: '' } },
  })
  const askAt = <Result>(method: string, text: string, character: number): Promise<Result | null> => {
    send({
      method: 'textDocument/didChange',
      params: { textDocument: { uri, version: ++version }, contentChanges: [{ text }] },
    })
    return ask(method, { textDocument: { uri }, position: { line: text.split('\n').length - 1, character } })
  }
  return {
    complete: async (source, column) =>
      (await askAt<{ items: { label: string }[] }>('textDocument/completion', source, column))?.items.map(
        ({ label }) => label.replace(/\?$/, ''),
      ) ?? [],
    hover: async (source, column) =>
      (await askAt<{ contents: { value: string } }>('textDocument/hover', source, column))?.contents.value ??
      '',
    close: async () => {
      server.stdin.end()
      await once(server, 'exit')
    },
  }
}
