// Whole Vue and Svelte components through `transform`, and then through the framework's own compiler.
import { fileURLToPath } from 'node:url'
import { transformSync } from 'lensmith/compiler'
import { compile as compileSvelte } from 'svelte/compiler'
import { describe, expect, test } from 'vitest'
import { compileScript, parse } from 'vue/compiler-sfc'

const IMPORT = "import { get, path, set } from 'lensmith'"

function compileVue(source) {
  const { descriptor, errors } = parse(source)
  expect(errors).toEqual([])
  return compileScript(descriptor, { id: 'a', inlineTemplate: true }).content
}

function compile(source, extension) {
  const { code, sites } = transformSync(source, fileURLToPath(new URL(`App.${extension}`, import.meta.url)))
  const script = extension === 'vue' ? compileVue(code) : compileSvelte(code, {}).js.code
  const places = sites.map(({ line, column }) => `${line}:${column}`)
  return { script, places, outcomes: sites.map(site => site.reason ?? site.compiled) }
}

const vue = (script, template) =>
  compile(`<script setup>${IMPORT}\n${script}</script>\n<template>${template}</template>`, 'vue')
const svelte = (script, markup) => compile(`<script>${IMPORT}\n${script}</script>\n${markup}`, 'svelte')

const left = reason => [expect.stringMatching(reason)]

describe('Vue', () => {
  test('places each site in the component, whatever comes before it', () => {
    const source = `\ufeff<template>😀 {{\r\n get(a, lens)\r\n}}<b :c="{ d: get(a, lens), e: 1 }"/></template>
<script setup>${IMPORT}; const lens = path('a'); get({}, lens)</script>`
    expect(compile(source, 'vue')).toMatchObject({
      places: ['2:2', '3:15', '4:82'],
      outcomes: [true, true, true],
    })
  })

  test('shares the generated functions between two scripts and the template', () => {
    const source = `<script setup lang="ts">const a = set({}, lens, 1)</script>
<script lang="ts">${IMPORT}; export const lens = path('a'); set({}, lens, 2)</script>
<template>{{ get(a, lens) }}</template>`
    const { script, outcomes } = compile(source, 'vue')
    expect(outcomes).toEqual([true, true, true])
    expect(script).not.toContain('_ctx.')
  })

  test('escapes what would end the attribute or the script', () => {
    const site = `:b="set(a, path('</' + key).to(path(next())), 1)"`
    const { script, outcomes } = vue("get({}, path('<\\/script>'))", `<a ${site} />`)
    expect(outcomes).toEqual([true, true])
    expect(script).toMatch(/checkKey\)?\(.*["']path["']/)
  })

  test.each([
    [
      "const key = 'a'",
      '<a v-for="key in keys">{{ get(a, path(key)) }}</a>',
      /both the template and the script/,
    ],
    [
      "const lens = path('a')",
      '<A #row="{ lens }">{{ get(a, lens) }}</A>',
      /both the template and the script/,
    ],
    ["let lens = path('a')", '<a @click="lens = other">{{ get(a, lens) }}</a>', /can change/],
    ["let lens = path('a')", '<A v-model="lens">{{ get(a, lens) }}</A>', /can change/],
    ["const at = { a: path('a') }", '<A v-model="at.a">{{ get(a, at.a) }}</A>', /written to/],
    ["const at = { a: path('a') }", '<A :at :class>{{ get(a, at.a) }}</A>', /could change/],
    ['', `<a :b="a &amp;&amp; get(a, path('a'))" />`, /character references/],
    ["defineProps({ a: { default: () => get({}, path('a')) } })", '', /Vue moves/],
  ])('leaves %s with %s', (script, template, reason) => {
    expect(vue(script, template).outcomes).toEqual(left(reason))
  })

  test('trusts no variable to a template in another language', () => {
    const source = `<script setup>${IMPORT}; let lens = path('a'); const read = () => get({}, lens)</script>
<template lang="pug">a(@click="lens = other")</template>`
    const { sites } = transformSync(source, fileURLToPath(new URL('App.vue', import.meta.url)))
    expect(sites.map(site => site.reason)).toEqual(left(/can change/))
  })

  test('finds no verb in a template that cannot see the imports', () => {
    const source = `<script>${IMPORT}; export default {}</script><template>{{ get(a, path('a')) }}</template>`
    expect(compile(source, 'vue').outcomes).toEqual([])
  })
})

describe('Svelte', () => {
  test('finds the sites in every kind of tag and block', () => {
    const site = "get(a, path('a'))"
    const markup = `{${site}}{${site}}<a {...${site}} b="c{${site}}" class:d={${site}} {@attach ${site}}></a>
{#if ${site}}{@const e = ${site}}{@html ${site}}{:else if ${site}}{/if}{#key ${site}}{/key}
{#each ${site}
as f (${site})}{/each}{#await ${site} then g}{/await}{#snippet h(i)}{${site}}{/snippet}{@render h(${site})}`
    expect(svelte('let { a } = $props()', markup).outcomes).toEqual(Array(16).fill(true))
  })

  test('puts the generated functions where a module script and its snippets can see them', () => {
    const source = `<script>set({}, path('a'), 1)</script>
<script module>${IMPORT}; export { row }; export const b = set({}, path('b'), 2)</script>
{#snippet row(a)}{get(a, path('c'))}{/snippet}`
    expect(compile(source, 'svelte').outcomes).toEqual([true, true, true])
  })

  test('reads a component whose styles await a preprocessor', () => {
    const source = `<script>${IMPORT}</script>{get(a, path('a'))}\n<style lang="stylus">\np\n  color red\n</style>`
    const file = fileURLToPath(new URL('App.svelte', import.meta.url))
    expect(transformSync(source, file).sites).toMatchObject([{ compiled: true }])
  })

  test.each([
    [
      "const key = 'a'",
      '{#each keys as _, key}{get(a, path(key))}{/each}',
      /both the template and the script/,
    ],
    [
      "const key = 'a'",
      '{#if a}{get(a, path(key))}{@const key = 1}{/if}',
      /both the template and the script/,
    ],
    ["export let lens = path('a')", '{get(a, lens)}', /can change/],
    ["let lens = path('a'); export { lens as other }", '{get(a, lens)}', /can change/],
    ["let lens = path('a')", '<A bind:lens />{get(a, lens)}', /can change/],
    ["let { lens = path('a') } = $props()", '{get(a, lens)}', /`lens`/],
    ["const at = { a: path('a') }", '<A {at} />{get(a, at.a)}', /could change/],
  ])('leaves %s with %s', (script, markup, reason) => {
    expect(svelte(script, markup).outcomes).toEqual(left(reason))
  })
})
