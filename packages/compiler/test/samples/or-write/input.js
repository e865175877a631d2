import { or, path, set } from 'lensmith'

export const readdress = (user, address) => set(user, or(path('email'), path('mail')), address)
