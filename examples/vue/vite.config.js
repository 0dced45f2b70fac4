import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => /^(gable|house)-/.test(tag);

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
