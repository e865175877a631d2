// A table whose columns are lenses. The call that reads a cell gets its lens as a parameter.
import { get, path } from 'lensmith'
import { compile } from 'lensmith/jit'

export const columns = [
  compile(path('action')),
  compile(path('sender', 'login')),
  compile(path('sender', 'id')),
  compile(path('repository', 'name')),
  compile(path('repository', 'owner', 'login')),
  compile(path('repository', 'license', 'key')),
  compile(path('installation', 'id')),
  compile(path('commits', 0, 'author', 'email')),
]

// lensmith-runtime
export const cell = (row, column) => get(row, column)
