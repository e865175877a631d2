import { missing as lens_missing } from 'lensmith/internal'; import { get, path, required } from 'lensmith'

export const port = config => get_required(config)

function get_required(data) {
  if (typeof data !== 'object' || data === null) lens_missing(get_required$text(), ['server'], data)
  const server = data['server']
  if (server === undefined || (typeof server === 'function' && !Object.hasOwn(data, 'server'))) lens_missing(get_required$text(), ['server'], data)
  if (typeof server !== 'object' || server === null) lens_missing(get_required$text(), ['server', 'port'], server)
  const port = server['port']
  if (port === undefined || (typeof port === 'function' && !Object.hasOwn(server, 'port'))) lens_missing(get_required$text(), ['server', 'port'], server)
  return port
}
function get_required$text() {
  return 'required(path("server", "port"))'
}
