// How each write makes the new focus, as code. It mirrors core's `writes.ts`, and serves the short form, the walk
// and fusion alike.
import type { WriteVerb } from '../../../core/src/door.js'
import type { Drafts } from '../2-walk/drafts.js'
import { type Given, notObject, type Written } from '../2-walk/place.js'
import type { Helper, Host } from '../4-source/host.js'
import type { KeyCode } from '../4-source/key.js'
import { emitSurvey } from '../4-source/survey.js'
import type { Writer } from '../4-source/writer.js'
import { notSpreadable } from './plain-path.js'

export interface Focus {
  readonly out: Writer
  readonly host: Host
  readonly given: Given
  /** The keys of `fields`, where those are known. */
  readonly fieldKeys?: readonly KeyCode[] | undefined
  /** The variable that holds the focus, or `undefined` for an absent one. */
  readonly value: string
  /** The condition under which it is absent, if it can be. */
  readonly absent?: string | undefined
  readonly drafts: Drafts
  /** The code for the printed lens. */
  text(): string
  /** The code for a new array of the keys that lead here. */
  keys(): string
}

export interface NewFocus {
  /** What becomes of the old focus: it is shown to the user's code, or copied and added to, or neither. */
  readonly focusIs: 'shown' | 'an object to copy' | 'a list to copy' | 'left'
  /** The helper that does the whole write along `path` keys, and a smaller one for keys that are names. */
  readonly along: readonly [keys: Helper, names?: Helper]
  /** The condition under which the verb does nothing at all. */
  isIdle?(given: Given): string
  emit(focus: Focus): Written
}

const replace = ({ given }: Focus): Written => ({ code: given.replacement! })

const update = ({ out, given }: Focus, ...args: string[]): Written => ({
  code: out.const('updated', `${given.update}(${args.join(', ')})`),
})

function ensure({ out, host, value, given }: Focus): Written {
  const code = out.const('ensured', `${value} ?? ${given.fallback}`)
  const nothing = host.global('undefined')
  const test = `(${value} === ${nothing} ? ${code} === ${nothing} : ${value} !== null || ${code} === null)`
  return { code, keeps: { value, test, unless: `${value} === ${nothing} || ${value} === null` } }
}

/** The spreads stand at the site, as those of a key step do. */
function assign(focus: Focus): Written {
  const { out, host, value, drafts, fieldKeys } = focus
  const fields = focus.given.fields!
  if (drafts.isCertain) {
    if (fieldKeys) fieldKeys.forEach(key => out.line(`${key.of(value)} = ${key.of(fields)}`))
    else out.line(`${host.helper('putAll')}(${value}, ${fields})`)
    return { code: value }
  }
  const [result, Object] = [out.let('assigned', value), host.global('Object')]
  const general = `${result} = ${host.helper('assigned')}(${value}, ${fields}, ${focus.text()}, ${focus.keys()})`
  // Storing `undefined` is a change only if the key was not there.
  const oddities = fieldKeys?.map(key => `${key.of(fields)} === ${host.global('undefined')}`) ?? [
    `!${host.helper('differs')}(${value}, ${fields})`,
  ]
  out.line(`if (${[notObject(value), notSpreadable(value, host), ...oddities].join(' || ')}) ${general}`)
  const changes = fieldKeys?.map(key => `!${Object}.is(${key.of(value)}, ${key.of(fields)})`).join(' || ')
  out.block(changes ? `else if (${changes})` : 'else', () => {
    const needsCopy = drafts.needsCopy(value)
    if (!fieldKeys && needsCopy)
      out.line(`if (!(${needsCopy})) ${host.helper('putAll')}(${value}, ${fields})`)
    drafts.unlessDraft(out, value, () => {
      const survey = emitSurvey(out, host, [value], true)
      out.line(`${result} = ${fieldKeys ? survey.copy(0) : survey.merge(0, fields)}`)
      drafts.note(out, result)
    })
    fieldKeys?.forEach(key => out.line(`${key.of(result)} = ${key.of(fields)}`))
  })
  // A focus that is `NaN` is left as it is.
  return { code: result, keeps: { value, test: `(${result} === ${value} || ${value} !== ${value})` } }
}

function append(focus: Focus): Written {
  const { out, host, value, drafts } = focus
  const items = focus.given.items!
  const needsCopy = drafts.needsCopy(value)
  const failure = `${host.helper('cannotAppend')}(${focus.text()}, ${focus.keys()}, ${value})`
  const longer = `${host.helper('appended')}(${value}, ${items}) ?? ${failure}`
  const isDraft = needsCopy && `${host.global('Array')}.isArray(${value}) && !(${needsCopy})`
  const result = out.const(
    'appended',
    isDraft ? `${isDraft} ? ${host.helper('pushAll')}(${value}, ${items}) : ${longer}` : longer,
  )
  drafts.note(out, result, () => `${host.helper('isPlainContainer')}(${result})`)
  return { code: result, isContainer: true }
}

export const NEW_FOCI: Record<WriteVerb, NewFocus> = {
  set: { focusIs: 'left', along: ['setPath', 'setNamed'], emit: replace },
  forceSet: { focusIs: 'left', along: ['forceSetPath'], emit: replace },
  over: { focusIs: 'shown', along: ['overPath', 'overNamed'], emit: focus => update(focus, focus.value) },
  forceOver: {
    focusIs: 'shown',
    along: ['forceOverPath'],
    emit: focus =>
      update(focus, focus.absent ? `${focus.absent} ? ${focus.given.initial} : ${focus.value}` : focus.value),
  },
  remove: { focusIs: 'left', along: ['removePath'], emit: () => ({ code: '', gone: 'always' }) },
  convert: {
    focusIs: 'shown',
    along: ['convertPath'],
    emit: focus => update(focus, focus.value, focus.keys()),
  },
  ensure: {
    focusIs: 'left',
    along: ['ensurePath'],
    emit: ensure,
  },
  assign: { focusIs: 'an object to copy', along: ['assignPath'], emit: assign },
  append: {
    focusIs: 'a list to copy',
    along: ['appendPath'],
    isIdle: ({ items }) => `${items}.length === 0`,
    emit: append,
  },
}
