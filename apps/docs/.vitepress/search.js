// Each entry of the API reference is also indexed as `=name=`, and so is the whole of a query. That
// term matches only letter for letter. The functions reach the browser as text, so each stands alone.
const miniSearch = {
  options: {
    fields: ['title', 'titles', 'text', 'name'],
    extractField(section, field) {
      if (field !== 'name') return section[field];
      const isEntry = section.id.includes('/api/') && section.titles.length === 2;
      return isEntry ? section.title.match(/\w+/)?.[0] : undefined;
    },
    tokenize: (text, field) => (field === 'name' ? [`=${text}=`] : text.split(/[\s\p{P}]+/u)),
    processTerm: (term) => (term.startsWith('=') ? term : term.toLowerCase()),
  },
  searchOptions: {
    tokenize: (query) => [...query.split(/[\s\p{P}]+/u), `=${query.trim().replace('()', '')}=`],
    fuzzy: (term) => !term.startsWith('=') && 0.2,
    boost: { name: 100, title: 4, text: 2, titles: 1 },
    // A guide answers a newcomer's word better than the API reference does.
    boostDocument: (id) => (id.includes('/api/') ? 0.3 : 1),
  },
};

/** TypeDoc's list of the names that an entry passes on from another, where they are described. */
const RE_EXPORTS = /^## References$[\s\S]*?(?=^## |(?![\s\S]))/m;

export const search = {
  provider: 'local',
  options: {
    miniSearch,
    _render: (page, env, markdown) => markdown.render(page.replace(RE_EXPORTS, ''), env),
  },
};
