// Each query stands as a literal, so that the plugin can compile it.
import { getAll } from 'lensmith'
import { jsonPath } from 'lensmith/jsonpath'

const child = jsonPath('$.api.Element.animate.__compat.status.deprecated')
const wildcard = jsonPath('$.api.*.__compat.mdn_url')
const filter = jsonPath('$.api[?@.__compat.status.deprecated == true].__compat.source_file')
const descent = jsonPath('$.css..mdn_url')
const eventChild = jsonPath('$.repository.owner.login')
const eventWildcard = jsonPath('$[*].sender.login')
const eventFilter = jsonPath('$[?@.repository.size > 10].sender.login')
const eventDescent = jsonPath('$..login')

export default [
  { name: 'child', data: 'compat', lens: child, run: data => getAll(data, child) },
  { name: 'wildcard', data: 'compat', lens: wildcard, run: data => getAll(data, wildcard) },
  { name: 'filter', data: 'compat', lens: filter, run: data => getAll(data, filter) },
  { name: '..', data: 'compat', lens: descent, run: data => getAll(data, descent) },
  { name: 'child', data: 'each payload', lens: eventChild, run: data => getAll(data, eventChild) },
  { name: 'wildcard', data: 'payloads', lens: eventWildcard, run: data => getAll(data, eventWildcard) },
  { name: 'filter', data: 'payloads', lens: eventFilter, run: data => getAll(data, eventFilter) },
  { name: '..', data: 'payloads', lens: eventDescent, run: data => getAll(data, eventDescent) },
]
