import { get } from 'lensmith'
import { jsonPath } from 'lensmith/jsonpath'

export const cheap = shop => get(shop, jsonPath('$.books[?@.price < 10].title'))
