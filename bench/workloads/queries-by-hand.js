// Each query as a bare loop. Unlike a query, none checks that a key is the object's own.

const oneOrNone = value => (value === undefined ? [] : [value])

function urls(value, found) {
  if (value.mdn_url !== undefined) found.push(value.mdn_url)
  eachBranch(value, urls, found)
  return found
}

function logins(value, found) {
  if (value.login !== undefined) found.push(value.login)
  eachBranch(value, logins, found)
  return found
}

function eachBranch(value, visit, found) {
  if (Array.isArray(value)) {
    for (const child of value) if (typeof child === 'object' && child !== null) visit(child, found)
    return
  }
  for (const key in value) {
    const child = value[key]
    if (typeof child === 'object' && child !== null) visit(child, found)
  }
}

export default {
  'child, compat': data => oneOrNone(data.api?.Element?.animate?.['__compat']?.status?.deprecated),
  'wildcard, compat'({ api }) {
    const found = []
    for (const key of Object.keys(api)) {
      const url = api[key]['__compat']?.mdn_url
      if (url !== undefined) found.push(url)
    }
    return found
  },
  'filter, compat'({ api }) {
    const found = []
    for (const key of Object.keys(api)) {
      const compat = api[key]['__compat']
      if (compat?.status?.deprecated === true) found.push(compat.source_file)
    }
    return found
  },
  '.., compat': data => urls(data.css, []),
  'child, each payload': payload => oneOrNone(payload.repository?.owner?.login),
  'wildcard, payloads'(payloads) {
    const found = []
    for (const { sender } of payloads) if (sender?.login !== undefined) found.push(sender.login)
    return found
  },
  'filter, payloads'(payloads) {
    const found = []
    for (const payload of payloads) {
      if (payload.repository?.size > 10 && payload.sender?.login !== undefined)
        found.push(payload.sender.login)
    }
    return found
  },
  '.., payloads': payloads => logins(payloads, []),
}
