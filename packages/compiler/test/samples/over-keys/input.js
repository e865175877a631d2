import { over, path } from 'lensmith'

export const addLap = race => over(race, path('laps', 0), laps => laps + 1)
