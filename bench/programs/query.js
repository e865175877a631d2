import { get } from 'lensmith'
import { jsonPath } from 'lensmith/jsonpath'

const cheap = jsonPath('$.items[?@.price < 10].name')

export const read = order => get(order, cheap)
